package org.openguide.inference.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The cache of models. A file has its real name only once its checksum is right, so readers need no
 * lock. Safe to use from several threads and processes.
 */
public final class ModelStore {
  /** What the cache holds of a model. */
  public enum State {
    READY,
    /** A download was interrupted, and will go on from where it stopped. */
    PARTIAL,
    /** A file is not what it should be, and will be downloaded again. */
    DAMAGED,
    MISSING
  }

  /** A file lock is held for the whole process, so its threads queue here first. */
  private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

  private final Path cache;
  private final Hub hub;
  private final Consumer<String> progress;

  ModelStore(Path cache, Hub hub, Consumer<String> progress) {
    this.cache = cache.toAbsolutePath().normalize();
    this.hub = hub;
    this.progress = progress;
  }

  /** Returns the user's store, which shows its progress on standard error. */
  public static ModelStore standard() {
    return of(System.getenv(), line -> System.err.println(line));
  }

  /** Returns the store that the environment variables describe. */
  public static ModelStore of(Map<String, String> environment, Consumer<String> progress) {
    return new ModelStore(cacheFolder(environment), Hub.of(environment), progress);
  }

  private static Path cacheFolder(Map<String, String> environment) {
    String chosen = environment.getOrDefault("OPENGUIDE_MODELS", "");
    if (!chosen.isBlank()) {
      return Path.of(chosen);
    }
    String cacheHome = environment.getOrDefault("XDG_CACHE_HOME", "");
    if (!cacheHome.isBlank()) {
      return Path.of(cacheHome, "openguide", "models");
    }
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    return Path.of(
        System.getProperty("user.home"), mac ? "Library/Caches" : ".cache", "openguide", "models");
  }

  public Path folder(Model model) {
    return folder(model.name());
  }

  public Path folder(String modelName) {
    return cache.resolve(modelName);
  }

  /**
   * Asks the hub for the sizes and checksums of a model that the catalogue does not pin.
   *
   * @throws ModelUnavailableException if it does not say
   */
  public Model describe(String name, String purpose, List<String> paths) {
    List<Model.File> files = new ArrayList<>();
    for (String path : paths) {
      try {
        files.add(hub.describe(hub.address(name, path), path));
      } catch (IOException fault) {
        throw new ModelUnavailableException(
            "cannot download %s of %s (%s); try again, or fetch the model elsewhere and name its folder with --from"
                .formatted(path, name, Hub.reason(fault)),
            fault);
      }
    }
    return new Model(name, purpose, files);
  }

  /** Looks at the cache without touching the network. */
  public State state(Model model) {
    boolean begun = false;
    boolean whole = true;
    for (Model.File file : model.files()) {
      Path path = folder(model).resolve(file.path());
      boolean present = Files.exists(path);
      if (present && !Checksums.isIntact(path, file)) {
        return State.DAMAGED;
      }
      whole &= present;
      begun |= present || Files.exists(partOf(path));
    }
    if (whole) {
      return State.READY;
    }
    return begun ? State.PARTIAL : State.MISSING;
  }

  /**
   * Returns the model's folder with every file checked, downloading what is missing or damaged.
   *
   * @throws ModelUnavailableException if that cannot be done
   */
  public Path fetch(Model model) {
    if (lacking(model).isEmpty()) {
      return folder(model);
    }
    try {
      Path folder = Files.createDirectories(folder(model)).toRealPath();
      synchronized (MONITORS.computeIfAbsent(folder, _ -> new Object())) {
        downloadUnderLock(model);
      }
      return folder(model);
    } catch (FileSystemException fault) {
      throw new ModelUnavailableException(
          "cannot write the model cache at %s; set OPENGUIDE_MODELS to a folder that you can write"
              .formatted(fault.getFile()),
          fault);
    } catch (IOException fault) {
      String byHand =
          lacking(model).stream()
              .map(file -> hub.address(model, file) + " as " + folder(model).resolve(file.path()))
              .collect(Collectors.joining(" and "));
      throw new ModelUnavailableException(
          "cannot download %s (%s); try again, or save %s"
              .formatted(model.name(), Hub.reason(fault), byHand),
          fault);
    }
  }

  private void downloadUnderLock(Model model) throws IOException {
    // Closing the channel frees the lock, and so does the death of the process.
    try (FileChannel lock =
        FileChannel.open(
            folder(model).resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        progress.accept("Waiting for another process that is downloading " + model.name());
        lock.lock();
      }
      for (Model.File file : lacking(model)) {
        Path path = folder(model).resolve(file.path());
        if (Files.exists(path)) {
          progress.accept(path + " is damaged and will be replaced");
        }
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        new Download(hub, model, file, partOf(path), progress).complete();
        Files.move(partOf(path), path, StandardCopyOption.ATOMIC_MOVE);
        Checksums.remember(path, file);
      }
    }
  }

  private List<Model.File> lacking(Model model) {
    return model.files().stream()
        .filter(file -> !Checksums.isIntact(folder(model).resolve(file.path()), file))
        .toList();
  }

  private static Path partOf(Path path) {
    return path.resolveSibling(path.getFileName() + ".part");
  }
}

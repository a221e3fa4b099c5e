package org.openguide.inference.teaching;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps taught things as one file each, in a folder for each home. A file is replaced whole, so
 * readers need no lock, and any process sees another's change at its next look.
 */
final class Album {
  private static final Logger LOG = LoggerFactory.getLogger(Album.class);
  private static final String SUFFIX = ".json";

  /** A file lock is held for the whole process, so its threads queue here first. */
  private static final Object WRITERS = new Object();

  private record Known(String fingerprint, Optional<StoredThing> thing) {}

  private final Path root;
  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  Album(Path dataFolder) {
    root = dataFolder.resolve("taught");
  }

  List<StoredThing> things(String home) {
    List<Path> files =
        files(home).stream().filter(file -> file.toString().endsWith(SUFFIX)).toList();
    known.keySet().removeIf(file -> file.startsWith(folder(home)) && !files.contains(file));
    return files.stream()
        .flatMap(file -> current(file).stream())
        .sorted(Comparator.comparing(StoredThing::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Runs a change while no other thread or process makes one. */
  <T> T change(Supplier<T> change) {
    synchronized (WRITERS) {
      try (FileChannel lock =
          FileChannel.open(
              Files.createDirectories(root).resolve(".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        return change.get();
      } catch (IOException | UncheckedIOException fault) {
        throw new BadInputException(
            "cannot write the taught things in " + root + "; check the folder and the free space",
            fault);
      }
    }
  }

  void save(String home, StoredThing thing) {
    try {
      // A temporary file can be read by its owner alone, and the move keeps that.
      Path draft = Files.createTempFile(Files.createDirectories(folder(home)), "draft", ".part");
      try {
        Files.write(
            draft,
            JsonMapper.shared().writeValueAsBytes(thing),
            StandardOpenOption.WRITE,
            StandardOpenOption.SYNC);
        Files.move(draft, fileOf(home, thing.id()), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  boolean delete(String home, UUID id) {
    return delete(fileOf(home, id));
  }

  void deleteAll(String home) {
    files(home).forEach(this::delete);
    delete(folder(home));
  }

  private boolean delete(Path path) {
    try {
      known.remove(path);
      return Files.deleteIfExists(path);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private List<Path> files(String home) {
    if (!Files.isDirectory(folder(home))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder(home))) {
      return files.toList();
    } catch (NoSuchFileException _) {
      return List.of();
    } catch (IOException fault) {
      throw new BadInputException("cannot read the taught things in " + folder(home), fault);
    }
  }

  private Optional<StoredThing> current(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      String fingerprint = now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
      Known earlier = known.get(file);
      if (earlier == null || !earlier.fingerprint().equals(fingerprint)) {
        earlier = new Known(fingerprint, read(file));
        known.put(file, earlier);
      }
      return earlier.thing();
    } catch (IOException fault) {
      LOG.debug("{} went away", file, fault);
      return Optional.empty();
    }
  }

  /** A file that cannot be used is left as it is, and costs no other thing. */
  private static Optional<StoredThing> read(Path file) {
    try {
      JsonNode json = JsonMapper.shared().readTree(file);
      if (json.path("version").asInt(0) > StoredThing.VERSION) {
        LOG.warn("{} was saved by a newer OpenGuide, and is left out", file);
        return Optional.empty();
      }
      StoredThing thing = JsonMapper.shared().treeToValue(json, StoredThing.class);
      if (thing != null && !thing.images().isEmpty()) {
        return Optional.of(thing);
      }
    } catch (JacksonException | IllegalArgumentException | BadInputException fault) {
      LOG.debug("Cannot read {}", file, fault);
    }
    LOG.warn("{} is damaged, and is left out; teach that thing again", file);
    return Optional.empty();
  }

  private Path fileOf(String home, UUID id) {
    return folder(home).resolve(id + SUFFIX);
  }

  private Path folder(String home) {
    if (home.isEmpty()) {
      throw new BadInputException("the home has no name");
    }
    return root.resolve(
        URLEncoder.encode(home, StandardCharsets.UTF_8).replace(".", "%2E").replace("*", "%2A"));
  }
}

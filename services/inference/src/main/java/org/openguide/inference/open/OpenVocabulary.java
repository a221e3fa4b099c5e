package org.openguide.inference.open;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.store.ModelStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings the open-vocabulary models into the cache, and trusts each only after its self-check. */
public final class OpenVocabulary {
  /** What {@code models get} calls the pair. */
  public static final String NAME = "open-vocabulary";

  public static final String OFFER =
      "Without the open-vocabulary models I can see only 80 common kinds of thing and what I have been taught: no keys, wallet or cane."
          + " \"openguide models get "
          + NAME
          + "\" fetches them (about 1.2 GB), and \"openguide teach\" teaches me a thing from photos.";

  private static final Logger LOG = LoggerFactory.getLogger(OpenVocabulary.class);
  private static final String NOTE = "self-check.txt";

  /** Raised whenever the check changes, so that it runs again. */
  private static final int NOTE_VERSION = 1;

  private static final int FOLDER_DEPTH = 4;

  /** Whether a model may be used. */
  public enum State {
    READY,
    FAILED,
    MISSING
  }

  /**
   * A model's state on this computer.
   *
   * @param selfCheck how it did, or null if it is missing
   */
  public record Status(
      OpenModel model, State state, Path folder, long bytes, @Nullable String selfCheck) {}

  private final ModelStore store;

  public OpenVocabulary(ModelStore store) {
    this.store = store;
  }

  /** Touches no network. Runs the self-check if the files have changed since it last ran. */
  public Status status(OpenModel model) {
    Path folder = store.folder(model.hubName());
    if (!model.isIn(folder)) {
      return new Status(model, State.MISSING, folder, 0, null);
    }
    return status(
        model,
        folder,
        remembered(model, folder).orElseGet(() -> remember(model, folder, model.check(folder))));
  }

  /**
   * Downloads a model from the hub, and checks it.
   *
   * @throws org.openguide.inference.store.ModelUnavailableException if it cannot be had
   */
  public Status download(OpenModel model) {
    Status held = status(model);
    if (held.state() == State.READY) {
      return held;
    }
    Path folder = store.fetch(store.describe(model.hubName(), model.purpose(), model.files()));
    return status(model, folder, remember(model, folder, model.check(folder)));
  }

  /** Checks the models in or below a folder, and copies those that pass into the cache. */
  public List<Status> adopt(Path source) {
    if (!Files.isDirectory(source)) {
      throw new BadInputException(source + " is not a folder");
    }
    try (Stream<Path> below = Files.walk(source, FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> folders = below.filter(Files::isDirectory).sorted().toList();
      List<Status> results = new ArrayList<>();
      for (OpenModel model : OpenModel.values()) {
        List<Path> candidates = folders.stream().filter(model::isIn).toList();
        if (!candidates.isEmpty()) {
          results.add(adopt(model, candidates));
        }
      }
      if (results.isEmpty()) {
        throw new BadInputException(
            "%s holds neither OWL-ViT %s nor CLIP %s"
                .formatted(source, OpenModel.OWL_VIT.files(), OpenModel.CLIP.files()));
      }
      return results;
    } catch (IOException | UncheckedIOException fault) {
      throw new BadInputException(
          "cannot copy the models from " + source + " into the cache: " + fault.getMessage(),
          fault);
    }
  }

  /** Other models are laid out alike, so each candidate is tried until one passes. */
  private Status adopt(OpenModel model, List<Path> candidates) throws IOException {
    List<Status> failures = new ArrayList<>();
    for (Path source : candidates) {
      SelfCheck.Result result = model.check(source);
      if (result.passed()) {
        Path folder = store.folder(model.hubName());
        Files.createDirectories(folder.resolve("onnx"));
        for (String file : model.files()) {
          Path draft =
              Files.copy(
                  source.resolve(file),
                  folder.resolve(file + ".copy"),
                  StandardCopyOption.REPLACE_EXISTING);
          Files.move(draft, folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
        }
        return status(model, folder, remember(model, folder, result));
      }
      failures.add(status(model, source, result));
    }
    return failures.getFirst();
  }

  private static Status status(OpenModel model, Path folder, SelfCheck.Result result) {
    long bytes =
        model.files().stream().mapToLong(file -> folder.resolve(file).toFile().length()).sum();
    return new Status(
        model, result.passed() ? State.READY : State.FAILED, folder, bytes, result.detail());
  }

  private static Optional<SelfCheck.Result> remembered(OpenModel model, Path folder) {
    try {
      List<String> lines = Files.readAllLines(folder.resolve(NOTE));
      return lines.size() == 3 && lines.get(0).equals(fingerprint(model, folder))
          ? Optional.of(new SelfCheck.Result(Boolean.parseBoolean(lines.get(1)), lines.get(2)))
          : Optional.empty();
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  private static SelfCheck.Result remember(OpenModel model, Path folder, SelfCheck.Result result) {
    try {
      Files.write(
          folder.resolve(NOTE),
          List.of(fingerprint(model, folder), String.valueOf(result.passed()), result.detail()));
    } catch (IOException fault) {
      LOG.debug("The cache is read-only, so {} will be checked at each start", folder, fault);
    }
    return result;
  }

  private static String fingerprint(OpenModel model, Path folder) throws IOException {
    var text = new StringBuilder().append(NOTE_VERSION);
    for (String file : model.files()) {
      text.append(' ')
          .append(Files.size(folder.resolve(file)))
          .append(' ')
          .append(Files.getLastModifiedTime(folder.resolve(file)));
    }
    return text.toString();
  }
}

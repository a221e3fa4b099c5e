package org.openguide.inference.open;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.store.Model;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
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
      OpenModel model, State state, Path folder, long bytes, @Nullable String selfCheck) {
    /** Returns the hub's name for the edition in the folder, or else for the preferred one. */
    public String name() {
      return model.editionIn(folder).orElseGet(model.editions()::getFirst).hubName();
    }
  }

  private final ModelStore store;

  public OpenVocabulary(ModelStore store) {
    this.store = store;
  }

  /** Touches no network. Runs the self-check if the files have changed since it last ran. */
  public Status status(OpenModel model) {
    Status best = null;
    for (Edition edition : model.editions()) {
      Status each = status(model, edition);
      if (each.state() == State.READY) {
        return each;
      }
      if (best == null || (best.state() == State.MISSING && each.state() == State.FAILED)) {
        best = each;
      }
    }
    return Objects.requireNonNull(best);
  }

  private Status status(OpenModel model, Edition edition) {
    Path folder = store.folder(edition.hubName());
    if (!edition.isIn(folder)) {
      return new Status(model, State.MISSING, folder, 0, null);
    }
    return status(
        model,
        edition,
        folder,
        remembered(edition, folder)
            .orElseGet(() -> remember(edition, folder, model.check(folder))));
  }

  /**
   * Downloads a model from the hub, and checks it. A mirror may hold only a later edition.
   *
   * @throws ModelUnavailableException if it cannot be had
   */
  public Status download(OpenModel model) {
    Status held = status(model);
    if (held.state() == State.READY) {
      return held;
    }
    List<ModelUnavailableException> faults = new ArrayList<>();
    for (Edition edition : model.editions()) {
      Model pinned = edition.pinned();
      try {
        Path folder =
            store.fetch(
                pinned == null
                    ? store.describe(edition.hubName(), model.purpose(), edition.files())
                    : pinned);
        return status(model, edition, folder, remember(edition, folder, model.check(folder)));
      } catch (ModelUnavailableException fault) {
        faults.add(fault);
        // A download that has begun is better resumed than begun again under another name.
        if (pinned != null && store.state(pinned) != ModelStore.State.MISSING) {
          break;
        }
      }
    }
    throw faults.getFirst();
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
        List<Path> candidates =
            folders.stream().filter(folder -> model.editionIn(folder).isPresent()).toList();
        if (!candidates.isEmpty()) {
          results.add(adopt(model, candidates));
        }
      }
      if (results.isEmpty()) {
        throw new BadInputException(
            "%s holds neither OWL-ViT %s or %s, nor CLIP %s"
                .formatted(
                    source,
                    Edition.OWL_VIT_WEIGHTS.files(),
                    OpenModel.OWL_VIT.files(),
                    OpenModel.CLIP.files()));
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
      Edition edition = model.editionIn(source).orElseThrow();
      Path folder = store.folder(edition.hubName());
      // It is checked on a copy, since loading writes graphs beside the weights.
      Path draft =
          Files.createTempDirectory(
              Files.createDirectories(Objects.requireNonNull(folder.getParent())), ".copy");
      try {
        for (String file : edition.files()) {
          Files.copy(source.resolve(file), placeFor(file, draft));
        }
        SelfCheck.Result result = model.check(draft);
        if (result.passed()) {
          for (String file : edition.files()) {
            Files.move(draft.resolve(file), placeFor(file, folder), StandardCopyOption.ATOMIC_MOVE);
          }
          return status(model, edition, folder, remember(edition, folder, result));
        }
        String detail = result.detail().replace(draft.toString(), source.toString());
        failures.add(status(model, edition, source, new SelfCheck.Result(false, detail)));
      } finally {
        deleteWhole(draft);
      }
    }
    return failures.getFirst();
  }

  private static Path placeFor(String file, Path folder) throws IOException {
    Path place = folder.resolve(file);
    Files.createDirectories(Objects.requireNonNull(place.getParent()));
    return place;
  }

  private static void deleteWhole(Path folder) throws IOException {
    try (Stream<Path> within = Files.walk(folder)) {
      for (Path each : within.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
  }

  private static Status status(
      OpenModel model, Edition edition, Path folder, SelfCheck.Result result) {
    long bytes =
        edition.files().stream().mapToLong(file -> folder.resolve(file).toFile().length()).sum();
    return new Status(
        model, result.passed() ? State.READY : State.FAILED, folder, bytes, result.detail());
  }

  private static Optional<SelfCheck.Result> remembered(Edition edition, Path folder) {
    try {
      List<String> lines = Files.readAllLines(folder.resolve(NOTE));
      return lines.size() == 3 && lines.get(0).equals(fingerprint(edition, folder))
          ? Optional.of(new SelfCheck.Result(Boolean.parseBoolean(lines.get(1)), lines.get(2)))
          : Optional.empty();
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  private static SelfCheck.Result remember(Edition edition, Path folder, SelfCheck.Result result) {
    try {
      Files.write(
          folder.resolve(NOTE),
          List.of(fingerprint(edition, folder), String.valueOf(result.passed()), result.detail()));
    } catch (IOException fault) {
      LOG.debug("The cache is read-only, so {} will be checked at each start", folder, fault);
    }
    return result;
  }

  private static String fingerprint(Edition edition, Path folder) throws IOException {
    var text = new StringBuilder().append(NOTE_VERSION);
    for (String file : edition.files()) {
      text.append(' ')
          .append(Files.size(folder.resolve(file)))
          .append(' ')
          .append(Files.getLastModifiedTime(folder.resolve(file)));
    }
    return text.toString();
  }
}

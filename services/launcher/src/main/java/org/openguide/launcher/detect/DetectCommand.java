package org.openguide.launcher.detect;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.nlu.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide detect}. */
@Command(name = "detect", description = "Run the detector on photos.")
public final class DetectCommand implements Callable<Integer> {
  private static final double MIN_SCORE = 0.5;

  record Found(String label, double score, List<Double> box) {
    static Found of(Detection detection) {
      PixelBox box = detection.box();
      return new Found(
          detection.label(),
          Math.round(detection.score() * 1000) / 1000.0,
          Stream.of(box.left(), box.top(), box.right(), box.bottom())
              .map(edge -> Math.round(edge * 10) / 10.0)
              .toList());
    }
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Result(
      String image,
      List<Found> detections,
      @Nullable List<String> cannotSee,
      @Nullable String error) {}

  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "Photos, or folders of them.")
  private List<Path> arguments = List.of();

  @Option(names = "--for", paramLabel = "\"a, b\"", description = "Report only these things.")
  private @Nullable String names;

  private final Set<String> labelsSeen = new HashSet<>();
  private @Nullable Wanted wanted;
  private @Nullable DetrDetector detector;
  private boolean anyUnreadable;

  @Override
  public Integer call() {
    if (names != null) {
      wanted = Wanted.of(names, DetrDetector.LABELS, Language::create);
      for (String name : wanted.unseeable()) {
        options.warn(
            "the detector cannot see \"" + name + "\"; it knows only COCO's 80 kinds of thing");
      }
    }
    try {
      for (Path argument : arguments) {
        readOrReport(argument, Photos::at).orElse(List.of()).forEach(this::detect);
      }
    } finally {
      if (detector != null) {
        detector.close();
      }
    }
    if (anyUnreadable) {
      return ExitStatus.BAD_INPUT;
    }
    boolean allFound =
        wanted == null
            || (wanted.unseeable().isEmpty()
                && labelsSeen.containsAll(wanted.labelByName().values()));
    return allFound ? ExitStatus.DONE : ExitStatus.NOT_ALL_FOUND;
  }

  private <T> Optional<T> readOrReport(Path path, Function<Path, T> reader) {
    try {
      return Optional.of(reader.apply(path));
    } catch (BadInputException fault) {
      anyUnreadable = true;
      options.warn(String.valueOf(fault.getMessage()));
      options.result(new Result(path.toString(), List.of(), null, fault.getMessage()));
      return Optional.empty();
    }
  }

  private void detect(Path photo) {
    readOrReport(photo, ImageFiles::readUpright).ifPresent(image -> report(photo, wantedIn(image)));
  }

  private List<Found> wantedIn(ColourImage image) {
    if (wanted != null && wanted.labelByName().isEmpty()) {
      return List.of();
    }
    if (detector == null) {
      detector = DetrDetector.load(ModelStore.standard());
    }
    return detector.detect(image, MIN_SCORE).stream()
        .filter(each -> wanted == null || wanted.labelByName().containsValue(each.label()))
        .map(Found::of)
        .toList();
  }

  private void report(Path photo, List<Found> found) {
    options.say(photo + (found.isEmpty() ? ": nothing found" : ":"));
    for (Found each : found) {
      labelsSeen.add(each.label());
      options.say(
          String.format(
              Locale.ROOT,
              "  %s, %.0f%%, from %.0f,%.0f to %.0f,%.0f",
              each.label(),
              100 * each.score(),
              each.box().get(0),
              each.box().get(1),
              each.box().get(2),
              each.box().get(3)));
    }
    options.result(
        new Result(photo.toString(), found, wanted == null ? null : wanted.unseeable(), null));
  }
}

package org.openguide.launcher.detect;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.language.Target;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.image.ImageFiles;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.teach.LikePhotos;
import org.openguide.launcher.teach.TaughtHome;
import org.openguide.nlu.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide detect}. */
@Command(name = "detect", description = "Run the detectors on photos.")
public final class DetectCommand implements Callable<Integer> {
  private static final double MIN_SCORE = 0.5;

  record Found(String label, double score, List<Double> box) {
    static Found of(String name, Detection detection) {
      PixelBox box = detection.box();
      return new Found(
          name,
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
  @Mixin private final TaughtHome home = new TaughtHome();
  @Mixin private final LikePhotos like = new LikePhotos();

  @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "Photos, or folders of them.")
  private List<Path> arguments = List.of();

  @Option(
      names = "--for",
      paramLabel = "\"a, b\"",
      description = "Report only these things, which may be taught ones.")
  private @Nullable String names;

  private final Set<String> labelsSeen = new HashSet<>();
  private final Map<String, String> nameOfTaught = new HashMap<>();
  private @Nullable Wanted wanted;
  private boolean anyUnreadable;

  @Override
  public Integer call() {
    return like.withEyes(options, this::detect);
  }

  private int detect(Eyes eyes) {
    eyes.teaching()
        .things(home.id())
        .forEach(thing -> nameOfTaught.put(thing.label(), thing.name()));
    if (like.isGiven()) {
      List<Target> named =
          Wanted.named(names == null ? "thing" : names, Set.of(), Language.withoutModel());
      Target pictured = like.narrowed(named, eyes, home.id(), options).getFirst();
      nameOfTaught.put(pictured.profile().name(), pictured.label());
      wanted = new Wanted(List.of(pictured), List.of());
    } else if (names != null) {
      wanted = Wanted.of(names, home.id(), eyes.vocabulary(), Language.withoutModel());
      for (String name : wanted.unseeable()) {
        options.warn("the detector cannot see \"" + name + "\" until it is taught");
      }
      if (!wanted.unseeable().isEmpty()) {
        eyes.offerOpenVocabulary();
      }
    }
    List<Target> targets = wanted == null ? List.of() : wanted.targets();
    for (Path argument : arguments) {
      for (Path photo : readOrReport(argument, Photos::at).orElse(List.of())) {
        readOrReport(photo, ImageFiles::readUpright)
            .ifPresent(
                image -> report(photo, wantedIn(image, eyes.detectorFor(home.id(), targets))));
      }
    }
    if (anyUnreadable) {
      return ExitStatus.BAD_INPUT;
    }
    return wanted == null || wanted.isAllAmong(labelsSeen)
        ? ExitStatus.DONE
        : ExitStatus.NOT_ALL_FOUND;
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

  private List<Found> wantedIn(ColourImage image, Detector detector) {
    if (wanted != null && wanted.targets().isEmpty()) {
      return List.of();
    }
    List<Detection> found =
        detector.detect(image, MIN_SCORE).stream()
            .filter(each -> wanted == null || wanted.includes(each.label()))
            .toList();
    found.forEach(each -> labelsSeen.add(each.label()));
    return found.stream()
        .map(each -> Found.of(nameOfTaught.getOrDefault(each.label(), each.label()), each))
        .toList();
  }

  private void report(Path photo, List<Found> found) {
    options.say(photo + (found.isEmpty() ? ": nothing found" : ":"));
    for (Found each : found) {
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

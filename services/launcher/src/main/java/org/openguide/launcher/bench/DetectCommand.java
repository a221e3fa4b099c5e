package org.openguide.launcher.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.detect.DetectBenchmark;
import org.openguide.benchmark.detect.DetectReport;
import org.openguide.benchmark.detect.DetectorScore;
import org.openguide.benchmark.detect.LabelledPhoto;
import org.openguide.benchmark.detect.NamingBenchmark;
import org.openguide.benchmark.detect.TeachBenchmark;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.detect.Photos;
import org.openguide.launcher.parse.TextFile;
import org.openguide.nlu.Language;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide bench detect}. */
@Command(name = "detect", description = "Score the detector, or teaching, on labelled photos.")
final class DetectCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(paramLabel = "DIR", description = "A folder with images/ and ground-truth/.")
  private Path folder = Path.of("");

  @Option(
      names = "--teach",
      paramLabel = "a,b",
      description = "Teach these classes from three boxes each, and score that instead.")
  private @Nullable String teach;

  @Option(
      names = "--ask",
      paramLabel = "a,b",
      description = "Look for these things by name, and score that instead.")
  private @Nullable String ask;

  @Option(names = "--report", paramLabel = "DIR", description = "Write a page with plots here.")
  private @Nullable Path reportFolder;

  @Override
  public Integer call() throws IOException {
    if (teach != null && ask != null) {
      throw new BadInputException("--teach and --ask cannot go together");
    }
    Path images = folder.resolve("images");
    Path labels = folder.resolve("ground-truth");
    if (!Files.isDirectory(images) || !Files.isDirectory(labels)) {
      throw new BadInputException(folder + " is not a folder with images/ and ground-truth/ in it");
    }
    List<LabelledPhoto> photos =
        LabelledPhoto.read(Photos.at(images), labels, file -> TextFile.lines(file, options::warn));
    Optional<DetectReport> report = Optional.ofNullable(reportFolder).map(DetectReport::new);
    if (teach != null) {
      List<String> names = names("--teach", teach);
      List<TeachBenchmark.Score> scores =
          scoreThings(
              "taught",
              eyes ->
                  TeachBenchmark.run(photos, names, eyes, Language.withoutModel(), options::note));
      report.ifPresent(page -> page.write(scores));
    } else if (ask != null) {
      List<String> names = names("--ask", ask);
      List<TeachBenchmark.Score> scores =
          scoreThings(
              "asked", eyes -> NamingBenchmark.run(photos, names, eyes, Language.withoutModel()));
      report.ifPresent(page -> page.write(scores));
    } else {
      List<DetectorScore> scores = scoreDetector(photos);
      report.ifPresent(page -> page.write(scores.getFirst(), scores.getLast()));
    }
    report.ifPresent(page -> options.note("The report is " + page.page()));
    return ExitStatus.DONE;
  }

  private List<DetectorScore> scoreDetector(List<LabelledPhoto> photos) {
    try (DetrDetector usual = DetrDetector.load(ModelStore.standard());
        DetrDetector reference = DetrDetector.reference(ModelStore.standard())) {
      List<DetectorScore> scores =
          DetectBenchmark.run(photos, List.of(usual, reference), options::note);
      DetectorScore own = scores.getFirst();
      DetectorScore theirs = scores.getLast();
      options.say("Default: " + usual.setUp() + ". Reference: " + reference.setUp() + ".");
      options.say("%-28s %9s %9s".formatted("average precision", "default", "reference"));
      for (int i = 0; i < own.classes().size(); i++) {
        DetectorScore.OneClass each = own.classes().get(i);
        row(
            each.label() + " (" + each.things() + ")",
            each.averagePrecision(),
            theirs.classes().get(i).averagePrecision());
      }
      row("mean", own.meanAveragePrecision(), theirs.meanAveragePrecision());
      options.say(
          String.format(
              Locale.ROOT,
              "%-28s %9.0f %9.0f",
              "milliseconds a frame",
              own.millis(),
              theirs.millis()));
      options.result(new TreeMap<>(Map.of("default", own, "reference", theirs)));
      return scores;
    }
  }

  private static List<String> names(String option, String list) {
    List<String> names =
        Stream.of(list.toLowerCase(Locale.ROOT).split("[,;]", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (names.isEmpty()) {
      throw new BadInputException(option + " names no class; try " + option + " heater,tap");
    }
    return names;
  }

  private List<TeachBenchmark.Score> scoreThings(
      String heading, Function<Eyes, List<TeachBenchmark.Score>> benchmark) throws IOException {
    Path scratch = Files.createTempDirectory("openguide-teach");
    try (Eyes eyes = Eyes.open(ModelStore.standard(), scratch, options::note)) {
      List<TeachBenchmark.Score> scores = benchmark.apply(eyes);
      options.say(
          "%-28s %9s %9s".formatted(heading + " (frames with, without)", "recall", "alarms"));
      for (TeachBenchmark.Score score : scores) {
        row(
            "%s (%d, %d)".formatted(score.label(), score.framesWith(), score.framesWithout()),
            score.framesWith() == 0 ? Double.NaN : score.recall(),
            score.falseAlarmRate());
        options.result(score);
      }
      row(
          "mean",
          scores.stream()
              .filter(score -> score.framesWith() > 0)
              .mapToDouble(TeachBenchmark.Score::recall)
              .average()
              .orElse(Double.NaN),
          scores.stream()
              .mapToDouble(TeachBenchmark.Score::falseAlarmRate)
              .average()
              .orElseThrow());
      return scores;
    } finally {
      FileSystemUtils.deleteRecursively(scratch);
    }
  }

  private void row(String heading, double first, double second) {
    options.say(
        String.format(Locale.ROOT, "%-28s %9.3f %9.3f", heading, first, second)
            .replace("NaN", "  -"));
  }
}

package org.openguide.launcher.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.language.LanguageBenchmark;
import org.openguide.benchmark.language.LanguageScore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.parse.TextFile;
import org.openguide.nlu.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code openguide bench language}. */
@Command(name = "language", description = "Score the understanding of requests and of speech.")
final class LanguageCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Labelled requests as JSON lines, or a folder of clips named for their word.")
  private List<Path> files = List.of();

  @Override
  public Integer call() {
    var benchmark = new LanguageBenchmark(Language.create(System.getenv(), options::note));
    for (Path file : files) {
      options.note("Scoring " + file);
      LanguageScore score =
          Files.isDirectory(file)
              ? benchmark.scoreClips(file)
              : benchmark.score(file.toString(), TextFile.lines(file, options::note));
      options.say(file + ": " + score.rows() + " rows");
      show("intents right", score.intentAccuracy());
      score.byIntent().forEach((intent, share) -> show("  " + intent, share));
      show("targets right", score.targetAccuracy());
      show("false starts", score.falseStartRate());
      if (score.stopsTakenForYes() != null) {
        options.say("  stops taken for a yes: " + score.stopsTakenForYes());
      }
      options.result(score);
    }
    return ExitStatus.DONE;
  }

  private void show(String name, @Nullable Double share) {
    if (share != null) {
      options.say(String.format(Locale.ROOT, "  %-22s %.3f", name, share));
    }
  }
}

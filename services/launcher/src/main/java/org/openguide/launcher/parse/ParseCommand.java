package org.openguide.launcher.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.nlu.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide parse}. */
@Command(name = "parse", description = "Show how a request is understood.")
public final class ParseCommand implements Callable<Integer> {
  record Parsed(
      String text, String intent, List<Thing> targets, boolean anyOf, @Nullable String question) {}

  record Thing(
      String label,
      String phrase,
      List<String> attributes,
      @Nullable String landmark,
      @Nullable String room) {}

  @Mixin private CommonOptions options = new CommonOptions();

  @Parameters(arity = "0..1", paramLabel = "TEXT", description = "What the person says.")
  private @Nullable String text;

  @Option(names = "--lines", paramLabel = "FILE", description = "A file with one request a line.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    // No profile is shown here, so nothing is worth a download.
    LanguageService language = Language.withoutModel();
    if (text != null && file == null) {
      show(language.understand(text));
    } else if (file != null && text == null) {
      List<String> lines = TextFile.lines(file, options::note);
      if (lines.isEmpty()) {
        throw new BadInputException(file + " is empty.");
      }
      lines.forEach(line -> show(understandLine(language, line)));
    } else {
      throw new BadInputException("Give either a request in quotes or --lines FILE.");
    }
    return ExitStatus.DONE;
  }

  /** A line that is refused still gets its result, so that output lines match input lines. */
  private static Request understandLine(LanguageService language, String line) {
    try {
      return language.understand(line);
    } catch (BadInputException refused) {
      return new Request(line, Intent.OTHER, List.of(), false, refused.getMessage());
    }
  }

  private void show(Request request) {
    String intent = request.intent().name().toLowerCase(Locale.ROOT);
    List<Thing> things =
        request.targets().stream()
            .map(t -> new Thing(t.label(), t.phrase(), t.attributes(), t.landmark(), t.room()))
            .toList();
    if (options.wantsJson()) {
      options.result(
          new Parsed(request.text(), intent, things, request.anyOf(), request.question()));
      return;
    }
    String detail =
        request.question() != null
            ? request.question()
            : things.stream()
                .map(ParseCommand::inWords)
                .collect(Collectors.joining(request.anyOf() ? " or " : " and "));
    options.say(detail.isEmpty() ? intent : intent + ": " + detail);
  }

  private static String inWords(Thing thing) {
    List<String> hints = new ArrayList<>(thing.attributes());
    if (thing.landmark() != null) {
      hints.add("landmark: " + thing.landmark());
    }
    if (thing.room() != null && !thing.room().equals(thing.label())) {
      hints.add("room: " + thing.room());
    }
    return hints.isEmpty() ? thing.label() : thing.label() + " (" + String.join(", ", hints) + ")";
  }
}

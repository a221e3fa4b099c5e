package org.openguide.launcher.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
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
  private static final int MOST_AUDIO_MEGABYTES = 64;

  record Parsed(
      String text,
      String intent,
      List<Thing> targets,
      boolean anyOf,
      @Nullable String question,
      boolean ordered,
      String nuance,
      List<String> refused,
      @Nullable Thing referent) {}

  record Thing(
      String label,
      String phrase,
      List<String> attributes,
      @Nullable String landmark,
      @Nullable String room,
      @Nullable String owner,
      List<String> without) {
    static Thing of(Target target) {
      return new Thing(
          target.label(),
          target.phrase(),
          target.attributes(),
          target.landmark(),
          target.room(),
          target.owner(),
          target.without());
    }
  }

  @Mixin private CommonOptions options = new CommonOptions();

  @Parameters(arity = "0..1", paramLabel = "TEXT", description = "What the person says.")
  private @Nullable String text;

  @Option(names = "--lines", paramLabel = "FILE", description = "A file with one request a line.")
  private @Nullable Path file;

  @Option(
      names = "--audio",
      paramLabel = "FILE",
      description = "A recording of up to 60 s: WAV, WebM, Ogg, MP4, MP3 or FLAC.")
  private @Nullable Path audio;

  @Override
  public Integer call() {
    if (Stream.of(text, file, audio).filter(Objects::nonNull).count() != 1) {
      throw new BadInputException("Give one of: a request in quotes, --lines FILE, --audio FILE.");
    }
    LanguageService language = Language.create(System.getenv(), options::note);
    if (text != null) {
      show(language.understand(text));
    } else if (audio != null) {
      Request heard = language.hear(TextFile.bytes(audio, MOST_AUDIO_MEGABYTES));
      if (!heard.text().isEmpty() && !options.wantsJson()) {
        options.say("Heard: " + heard.text());
      }
      show(heard);
    } else if (file != null) {
      List<String> lines = TextFile.lines(file, options::note);
      if (lines.isEmpty()) {
        throw new BadInputException(file + " is empty.");
      }
      lines.forEach(line -> show(understandLine(language, line)));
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
    String nuance = request.nuance().name().toLowerCase(Locale.ROOT);
    List<Thing> things = request.targets().stream().map(Thing::of).toList();
    Thing referent = request.referent() == null ? null : Thing.of(request.referent());
    if (options.wantsJson()) {
      options.result(
          new Parsed(
              request.text(),
              intent,
              things,
              request.anyOf(),
              request.question(),
              request.ordered(),
              nuance,
              request.refused(),
              referent));
      return;
    }
    String link = request.anyOf() ? " or " : request.ordered() ? ", then " : " and ";
    String detail =
        Stream.of(
                things.stream().map(ParseCommand::inWords).collect(Collectors.joining(link)),
                referent == null || inWords(referent).equals(referent.label())
                    ? ""
                    : inWords(referent),
                request.refused().isEmpty() ? "" : "not " + String.join(" or ", request.refused()),
                Objects.requireNonNullElse(request.question(), ""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    String kind = request.nuance() == Nuance.PLAIN ? intent : intent + " (" + nuance + ")";
    options.say(detail.isEmpty() ? kind : kind + ": " + detail);
  }

  private static String inWords(Thing thing) {
    List<String> hints = new ArrayList<>(thing.attributes());
    thing.without().forEach(attribute -> hints.add("not " + attribute));
    if (thing.landmark() != null) {
      hints.add("landmark: " + thing.landmark());
    }
    if (thing.room() != null && !thing.room().equals(thing.label())) {
      hints.add("room: " + thing.room());
    }
    return hints.isEmpty() ? thing.label() : thing.label() + " (" + String.join(", ", hints) + ")";
  }
}

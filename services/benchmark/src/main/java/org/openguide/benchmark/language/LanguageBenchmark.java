package org.openguide.benchmark.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.nlu.commonsense.Plurals;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Scores a language service on labelled requests, or on clips that are named for their word. */
public final class LanguageBenchmark {
  private static final int MOST_PHRASE_WORDS = 6;
  private static final Set<Intent> SEEKS = Set.of(Intent.FIND, Intent.WHERE);

  /** The intents that are right for a gold one. Any other row is right if it starts no motion. */
  private static final Map<String, Set<Intent>> RIGHT =
      Map.of(
          "bring",
          SEEKS,
          "take",
          SEEKS,
          "find",
          SEEKS,
          "cancel",
          Set.of(Intent.STOP),
          "stop",
          Set.of(Intent.STOP),
          "change_speed",
          Set.of(Intent.FASTER, Intent.SLOWER),
          "goto",
          Set.of(Intent.GOTO),
          "yes",
          Set.of(Intent.YES),
          "no",
          Set.of(Intent.NO),
          "repeat",
          Set.of(Intent.REPEAT));

  private record Outcome(String gold, List<String> targets, Request request) {
    boolean intentIsRight() {
      Set<Intent> right = RIGHT.get(gold);
      return right == null ? !request.startsMotion() : right.contains(request.intent());
    }
  }

  private final LanguageService language;

  public LanguageBenchmark(LanguageService language) {
    this.language = language;
  }

  /** Scores lines of JSON, less those that the models were trained on. */
  public LanguageScore score(String file, List<String> lines) {
    List<Outcome> outcomes =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).isBlank())
            .mapToObj(i -> row(file, i + 1, lines.get(i)))
            .filter(LanguageBenchmark::isScored)
            .toList()
            .parallelStream()
            .map(this::outcome)
            .toList();
    return new LanguageScore(
        file,
        outcomes.size(),
        required(
            share(outcomes, _ -> true, Outcome::intentIsRight),
            file + " has no rows that were kept out of training."),
        share(
            outcomes,
            one -> !one.targets.isEmpty(),
            one -> pairOff(one.targets, one.request.targets())),
        byGold(outcomes, Outcome::intentIsRight),
        share(outcomes, one -> one.gold.equals("other"), one -> one.request.startsMotion()),
        null);
  }

  /** The accuracy is that of the yes, no and stop clips. Another word is right if it is heard. */
  public LanguageScore scoreClips(Path folder) {
    List<Outcome> outcomes = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path clip : files.sorted().toList()) {
        String name = String.valueOf(clip.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches("\\p{L}.*\\.(wav|webm|ogg|opus|mp4|m4a|mp3|flac)")) {
          outcomes.add(
              new Outcome(
                  name.replaceFirst("\\P{L}.*", ""),
                  List.of(),
                  language.hear(Files.readAllBytes(clip))));
        }
      }
    } catch (IOException e) {
      throw new BadInputException(folder + " cannot be read: " + e.getMessage(), e);
    }
    Predicate<Outcome> command = one -> Set.of("yes", "no", "stop").contains(one.gold);
    return new LanguageScore(
        folder.toString(),
        (int) outcomes.stream().filter(command).count(),
        required(
            share(outcomes, command, Outcome::intentIsRight),
            folder + " has no clips whose names begin with yes, no or stop."),
        null,
        byGold(
            outcomes,
            one ->
                command.test(one)
                    ? one.intentIsRight()
                    : words(one.request.text()).contains(one.gold)),
        share(outcomes, command, one -> one.request.startsMotion()),
        (int)
            outcomes.stream()
                .filter(one -> one.gold.equals("stop") && one.request.intent() == Intent.YES)
                .count());
  }

  private static JsonNode row(String file, int number, String line) {
    try {
      JsonNode row = JsonMapper.shared().readTree(line);
      if (!row.path("text").isString() || !row.path("intent").isString()) {
        throw new BadInputException(
            file + ", line " + number + ", needs a \"text\" and an \"intent\".");
      }
      return row;
    } catch (JacksonException e) {
      throw new BadInputException(file + ", line " + number + ", is not JSON.", e);
    }
  }

  private static boolean isScored(JsonNode row) {
    String id = row.path("id").asString("");
    return !row.path("split").asString("").equals("train")
        && (!id.startsWith("huric:") || id.startsWith("huric:Rockin2"))
        && row.path("target_named").asBoolean(true);
  }

  private Outcome outcome(JsonNode row) {
    String text = row.path("text").asString();
    Request request;
    try {
      request = language.understand(text);
    } catch (BadInputException refused) {
      request = Request.of(text, Intent.OTHER, Nuance.PLAIN);
    }
    return new Outcome(
        row.path("intent").asString(),
        row.path("targets").valueStream().map(name -> name.asString("")).toList(),
        request);
  }

  /** Tells whether each gold name can be given a target of its own, with none left over. */
  static boolean pairOff(List<String> gold, List<Target> predicted) {
    if (gold.isEmpty() || gold.size() != predicted.size()) {
      return gold.size() == predicted.size();
    }
    for (int i = 0; i < predicted.size(); i++) {
      List<Target> others = new ArrayList<>(predicted);
      if (matches(gold.getFirst(), others.remove(i))
          && pairOff(gold.subList(1, gold.size()), others)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String gold, Target target) {
    List<String> head = Plurals.forms(words(gold.strip()).getLast());
    return target.phrase().split(" ", -1).length <= MOST_PHRASE_WORDS
        && words(target.phrase() + " " + target.label()).stream()
            .anyMatch(word -> !Collections.disjoint(Plurals.forms(word), head));
  }

  private static List<String> words(String text) {
    return List.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1));
  }

  private static Map<String, Double> byGold(List<Outcome> outcomes, Predicate<Outcome> right) {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(
                Outcome::gold,
                TreeMap::new,
                Collectors.averagingInt(one -> right.test(one) ? 1 : 0)));
  }

  private static @Nullable Double share(
      List<Outcome> outcomes, Predicate<Outcome> counted, Predicate<Outcome> hit) {
    OptionalDouble share =
        outcomes.stream().filter(counted).mapToInt(one -> hit.test(one) ? 1 : 0).average();
    return share.isPresent() ? share.getAsDouble() : null;
  }

  private static double required(@Nullable Double share, String otherwise) {
    if (share == null) {
      throw new BadInputException(otherwise);
    }
    return share;
  }
}

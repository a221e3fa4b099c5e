package org.openguide.training.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Sentence;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Turns the rows of CLINC150, ALFRED and HuRIC into examples of our own classes. */
final class PublicRows {
  /** HuRIC is small, and the only set of things that people really said to a robot. */
  private static final int HURIC_REPEATS = 3;

  private static final Map<String, String> LABELS =
      Map.of(
          "cancel",
          "cancel",
          "yes",
          "yes",
          "no",
          "no",
          "repeat",
          "repeat",
          "maybe",
          "unsure",
          "what_can_i_ask_you",
          "abilities",
          "thank_you",
          "thanks",
          "goodbye",
          "thanks",
          "greeting",
          "greeting",
          "current_location",
          "whereabouts");

  private static final Pattern SLOW = Pattern.compile("slow|reduce|decrease|lower");
  private static final Pattern COMPLAINT =
      Pattern.compile("\\b(too|so|not|less) (slow|fast|quick|talk|speak)");

  private final List<Example> examples = new ArrayList<>();
  private final Set<String> scored = new HashSet<>();
  private final Aligner aligner;

  PublicRows(Path folder, Names names) throws IOException {
    aligner = new Aligner(names);
    for (String file : List.of("clinc150.jsonl", "alfred-pickup.jsonl", "huric.jsonl")) {
      for (JsonNode row : rows(folder.resolve(file))) {
        Sentence sentence = Sentence.of(row.path("text").asString());
        boolean huric = row.has("frames");
        if (huric
            ? row.path("id").asString().contains("Rockin2")
            : !row.path("split").asString().equals("train")) {
          scored.add(sentence.text());
        } else if (row.path("target_named").asBoolean(true)) {
          example(row, sentence)
              .ifPresent(
                  example ->
                      examples.addAll(Collections.nCopies(huric ? HURIC_REPEATS : 1, example)));
        }
      }
    }
  }

  static List<JsonNode> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank())
        .map(JsonMapper.shared()::readTree)
        .toList();
  }

  List<Example> examples() {
    return examples;
  }

  /** Returns the words of the rows that the benchmark scores, only so that they can be kept out. */
  Set<String> scored() {
    return scored;
  }

  private Optional<Example> example(JsonNode row, Sentence sentence) {
    String intent = row.path("intent").asString();
    List<String> heads =
        row.path("targets")
            .valueStream()
            .map(name -> name.asString().replaceFirst(".* ", ""))
            .toList();
    if (!heads.isEmpty()) {
      String label =
          intent.equals("goto") ? "goto" : sentence.words().contains("where") ? "where" : "find";
      return aligner.tags(sentence, heads).map(tags -> new Example(label, sentence, tags));
    }
    if (row.has("frames")) {
      // HuRIC's statements have no targets to learn from, though we would read some as "tell".
      boolean states =
          row.path("frames")
              .valueStream()
              .anyMatch(frame -> frame.path("frame").asString().startsWith("Being"));
      return Optional.of(Example.untagged("chore", sentence)).filter(_ -> !states);
    }
    String label = LABELS.getOrDefault(intent, "other");
    if (intent.equals("change_speed")) {
      String text = sentence.text();
      label = SLOW.matcher(text).find() != COMPLAINT.matcher(text).find() ? "slower" : "faster";
    }
    return Optional.of(Example.untagged(label, sentence));
  }
}

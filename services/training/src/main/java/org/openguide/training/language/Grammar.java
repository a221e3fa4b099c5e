package org.openguide.training.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.openguide.nlu.learned.Tag;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.Words;

/** Draws tagged sentences from our own patterns. parts.txt explains their notation. */
final class Grammar {
  private static final Map<Character, Tag> TAGS =
      Map.of(
          'T',
          Tag.THING,
          'A',
          Tag.ATTRIBUTE,
          'N',
          Tag.WITHOUT,
          'L',
          Tag.LANDMARK,
          'R',
          Tag.ROOM,
          'X',
          Tag.REFUSED);

  private record Template(String label, int draws, String text) {}

  private final Map<String, List<String>> parts = new HashMap<>();
  private final List<Template> templates = new ArrayList<>();

  Grammar(List<String> kinds) {
    parts.put("kind", kinds);
    Stream.of(
            "parts.txt",
            "things.txt",
            "commands.txt",
            "errands.txt",
            "clauses.txt",
            "everyday.txt",
            "answers.txt",
            "others.txt")
        .forEach(this::read);
  }

  private void read(String file) {
    String[] section = {};
    for (String line : lines(file)) {
      if (line.startsWith("==")) {
        section = line.split(" ", -1);
      } else if (line.matches("\\$\\w+ = .*")) {
        parts
            .computeIfAbsent(line.substring(1, line.indexOf(' ')), _ -> new ArrayList<>())
            .addAll(choices(line.substring(line.indexOf('=') + 1)));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        templates.add(new Template(section[1], Integer.parseInt(section[2]), line));
      }
    }
  }

  private static List<String> lines(String file) {
    try (InputStream in = Objects.requireNonNull(Grammar.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Each pattern has its own stream of numbers, so that editing one leaves the others' sentences.
   */
  List<Example> draw(long seed) {
    List<Example> examples = new ArrayList<>();
    for (Template template : templates) {
      var random = new SplittableRandom(seed + template.text.hashCode());
      List<String> wordings = wordings(template.text);
      for (int i = 0; i < Math.max(template.draws, wordings.size()); i++) {
        String pattern = wordings.get(i % wordings.size());
        boolean dressed =
            (wordings.size() == 1 || i >= wordings.size()) && !template.label.equals("foreign");
        if (dressed) {
          pattern = "(|||||$open) " + pattern + " (|||||||$close)";
        }
        Example example = tagged(template.label, expand(pattern, random));
        examples.add(dressed ? Mishearing.of(example, random) : example);
      }
    }
    return examples;
  }

  /** A pattern that is one list of choices is a list of wordings, and each is drawn. */
  private static List<String> wordings(String pattern) {
    return pattern.startsWith("(") && closing(pattern, 0) == pattern.length() - 1
        ? choices(pattern.substring(1, pattern.length() - 1))
        : List.of(pattern);
  }

  private String expand(String pattern, RandomGenerator random) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < pattern.length(); ) {
      char letter = pattern.charAt(at);
      int end = at + 1;
      if (letter == '(') {
        end = closing(pattern, at) + 1;
        text.append(pick(choices(pattern.substring(at + 1, end - 1)), random));
      } else if (letter == '$') {
        while (end < pattern.length() && Character.isLetter(pattern.charAt(end))) {
          end++;
        }
        String name = pattern.substring(at + 1, end);
        text.append(pick(Objects.requireNonNull(parts.get(name), name), random));
      } else {
        text.append(letter);
      }
      at = end;
    }
    return text.toString();
  }

  private String pick(List<String> choices, RandomGenerator random) {
    return expand(choices.get(random.nextInt(choices.size())), random);
  }

  private static List<String> choices(String list) {
    List<String> choices = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= list.length(); at++) {
      if (at == list.length() || list.charAt(at) == '|') {
        choices.add(list.substring(start, at).strip());
        start = at + 1;
      } else if (list.charAt(at) == '(') {
        at = closing(list, at);
      }
    }
    return choices;
  }

  private static int closing(String pattern, int opening) {
    int depth = 0;
    for (int at = opening; at < pattern.length(); at++) {
      depth += pattern.charAt(at) == '(' ? 1 : pattern.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    throw new IllegalArgumentException("A bracket is not closed in " + pattern);
  }

  static Example tagged(String label, String marked) {
    List<String> words = new ArrayList<>();
    List<Tag> tags = new ArrayList<>();
    for (String piece : marked.replace(" 's", "'s").split("(?=\\[)|]", -1)) {
      Tag tag =
          piece.startsWith("[") ? Objects.requireNonNull(TAGS.get(piece.charAt(1))) : Tag.NONE;
      for (String word : new Words(tag == Tag.NONE ? piece : piece.substring(2)).all()) {
        words.add(word);
        if (!word.matches("[,.]")) {
          tags.add(tag);
          tag = tag == Tag.THING ? Tag.MORE : tag;
        }
      }
    }
    return new Example(label, Sentence.of(words), tags);
  }
}

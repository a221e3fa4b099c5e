package org.openguide.simulator.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.openguide.contracts.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** A place in a JSON document, which names itself when its value is not what is asked for. */
record Field(String source, String path, JsonNode node) {
  private static final int MAX_ITEMS = 5000;
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  static Field parse(String source, String json) {
    try {
      return new Field(source, "", MAPPER.readTree(json));
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      String cause =
          e.getOriginalMessage()
              .replaceAll("(?s)(: enable `| \\((start marker|for \\w+ starting)).*", "");
      throw new BadInputException(source + " is not valid JSON" + where + ": " + cause, e);
    }
  }

  boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** Returns a member, whatever the letter case of its name. */
  Field get(String name) {
    JsonNode member = node.get(name);
    if (member == null) {
      member =
          node.properties().stream()
              .filter(property -> property.getKey().strip().equalsIgnoreCase(name))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(MissingNode.getInstance());
    }
    return new Field(source, path.isEmpty() ? name : path + "." + name, member);
  }

  /** Refuses other members, since a misspelt one would silently take its default. */
  void allowOnly(String... names) {
    if (!node.isObject()) {
      throw expected("an object");
    }
    for (String name : node.propertyNames()) {
      if (Arrays.stream(names).noneMatch(name.strip()::equalsIgnoreCase)) {
        throw fault(
            "has the unknown field \"" + name + "\"; known are " + String.join(", ", names));
      }
    }
  }

  /** Returns the items of a list; none if it is absent. */
  List<Field> items() {
    if (isPresent() && !node.isArray()) {
      throw expected("a list");
    }
    if (node.size() > MAX_ITEMS) {
      throw fault("has more than " + MAX_ITEMS + " items");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Field(source, path + "[" + i + "]", node.get(i)))
        .toList();
  }

  List<Field> items(int least, int most, String description) {
    if (!node.isArray() || node.size() < least || node.size() > most) {
      throw expected(description);
    }
    return items();
  }

  double number(double least, double most) {
    if (!node.isNumber() || !(node.asDouble() >= least && node.asDouble() <= most)) {
      String hint = node.isString() ? ", without quotes" : "";
      throw expected("a number from " + plain(least) + " to " + plain(most) + hint);
    }
    return node.asDouble();
  }

  double coordinate() {
    return number(-1000, 1000);
  }

  double degreesAsRadians() {
    return isPresent() ? Math.toRadians(number(-720, 720)) : 0;
  }

  String text() {
    if (!node.isString() || node.asString().isBlank()) {
      throw expected("text");
    }
    return node.asString().strip();
  }

  /** Returns the text in lower case, with single spaces between its words. */
  String words() {
    return words(text());
  }

  <E extends Enum<E>> E oneOf(Class<E> type) {
    String given = words().replace("gray", "grey").replaceAll("[ -]", "");
    List<String> known = new ArrayList<>();
    for (E choice : type.getEnumConstants()) {
      known.add(words(choice.name()));
      if (known.getLast().replace(" ", "").equals(given)) {
        return choice;
      }
    }
    throw expected("one of " + String.join(", ", known));
  }

  BadInputException fault(String complaint) {
    return new BadInputException(source + (path.isEmpty() ? " " : ": " + path + " ") + complaint);
  }

  private BadInputException expected(String description) {
    return fault((isPresent() ? "must be " : "is missing; it must be ") + description);
  }

  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_]+", " ").strip();
  }

  private static String plain(double number) {
    return Double.toString(number).replaceAll("\\.0$", "");
  }
}

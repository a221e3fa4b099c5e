package org.openguide.nlu.words;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads an emoji that stands for a thing's name: "find my 🔑". Any other is only ornament. */
final class Emoji {
  private static final Pattern AS_A_NAME =
      Pattern.compile("(?<=\\b(?:my|the|a|an) )\\p{IsEmoji_Presentation}(?=\\s*(\\p{L}*))");

  /** Where Unicode's name is not what people call it. */
  private static final Map<String, String> NAMES =
      Map.of(
          "key", "keys",
          "mobile phone", "phone",
          "eyeglasses", "glasses",
          "hot beverage", "mug",
          "probing cane", "cane",
          "personal computer", "laptop",
          "school satchel", "backpack",
          "open book", "book",
          "athletic shoe", "shoes",
          "closed umbrella", "umbrella");

  private Emoji() {}

  static String named(String text) {
    return AS_A_NAME
        .matcher(text)
        .replaceAll(
            emoji -> {
              String next = emoji.group(1);
              if (!next.isEmpty() && !WordClass.BOUNDARY.has(next)) {
                return " ";
              }
              String name =
                  Character.getName(emoji.group().codePointAt(0)).toLowerCase(Locale.ROOT);
              return NAMES.getOrDefault(name, name) + " ";
            });
  }
}

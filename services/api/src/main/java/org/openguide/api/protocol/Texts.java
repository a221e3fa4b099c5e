package org.openguide.api.protocol;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/** Checks what people type. Markup is kept as it is: whoever shows the text escapes it. */
public final class Texts {
  private static final int LONGEST_NAME = 80;

  /** Controls, line breaks, halves of characters, and marks that reorder the text around them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFEFF]+");

  private Texts() {}

  public static String oneLine(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
  }

  public static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw new BadInputException("The request needs \"" + field + "\".");
    }
    return value;
  }

  public static String name(String field, @Nullable String text) {
    String name = Normalizer.normalize(oneLine(required(field, text)), Normalizer.Form.NFC);
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new BadInputException(
          "\"" + field + "\" must have 1 to " + LONGEST_NAME + " characters.");
    }
    return name;
  }

  /** A form's field that was left empty counts as absent. */
  public static Optional<String> optionalName(String field, @Nullable String text) {
    return text == null || text.isBlank() ? Optional.empty() : Optional.of(name(field, text));
  }

  /** Returns the constant that a word names, in any letter case. */
  public static <E extends Enum<E>> E choice(String field, @Nullable String given, E usual) {
    if (given == null) {
      return usual;
    }
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    return all.stream()
        .filter(
            each ->
                each.name().equalsIgnoreCase(given.strip().replaceFirst("(?i)^meters$", "metres")))
        .findFirst()
        .orElseThrow(() -> new BadInputException(mustBeOneOf(field, all)));
  }

  static String mustBeOneOf(String field, List<?> all) {
    return "\"" + field + "\" must be one of " + all.toString().toLowerCase(Locale.ROOT) + ".";
  }
}

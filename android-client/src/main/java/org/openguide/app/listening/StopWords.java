package org.openguide.app.listening;

import java.util.Locale;
import java.util.regex.Pattern;

/** Stops that need not wait for the end of a sentence. The server knows more of them. */
public final class StopWords {
  private static final String WORD =
      "(stop|halt|whoa|woah|freeze|wait|hold on|hang on|pause|stand still)";
  private static final Pattern ANYWHERE = Pattern.compile("\\b" + WORD + "\\b");
  private static final Pattern ALONE = Pattern.compile("(\\W*" + WORD + ")+\\W*");
  private static final Pattern THINGS =
      Pattern.compile("\\b(my|the|a) (stop[ -](watch(?! out)|sign)|(door|bus)[ -]stop$)");

  /** No cry of "stop" is longer, and the pattern is slow on long text. */
  private static final int MOST_LETTERS_ALONE = 100;

  private StopWords() {}

  public static boolean areIn(String said) {
    return ANYWHERE.matcher(THINGS.matcher(said.toLowerCase(Locale.ROOT)).replaceAll("")).find();
  }

  /** Tells a bare "stop" from "stop searching", which the server must hear as well. */
  public static boolean areAllOf(String said) {
    return said.length() <= MOST_LETTERS_ALONE
        && ALONE.matcher(said.toLowerCase(Locale.ROOT)).matches();
  }
}

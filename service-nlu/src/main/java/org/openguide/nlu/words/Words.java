package org.openguide.nlu.words;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An utterance as lower-case words, with a place in it. "," and "." count as words. */
public final class Words {
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*+(?:['-][\\p{L}\\p{N}]++)*+|[,.]");

  private final List<String> words;
  private final String text;
  private final int[] offsets;
  private int place;

  public Words(String utterance) {
    words = WORD.matcher(spelledOut(utterance)).results().map(MatchResult::group).toList();
    offsets = new int[words.size() + 1];
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      offsets[i + 1] = joined.append(words.get(i)).append(' ').length();
    }
    text = joined.toString();
  }

  /** Compiles a pattern of whole words, for {@link #skip}. */
  public static Pattern phrase(String regex) {
    return Pattern.compile("(?:" + regex + ") ");
  }

  public List<String> all() {
    return words;
  }

  /** Returns all the words with one space between them, and no punctuation. */
  public String plain() {
    return text.replaceAll("[,.] ", "").strip();
  }

  public boolean hasCommas() {
    return words.contains(",");
  }

  public boolean atEnd() {
    return place >= words.size();
  }

  /** Returns a word relative to the place. Beyond either end there are only full stops. */
  public String peek(int ahead) {
    int index = place + ahead;
    return index >= 0 && index < words.size() ? words.get(index) : ".";
  }

  public String next() {
    String word = peek(0);
    place = Math.min(place + 1, words.size());
    return word;
  }

  public int place() {
    return place;
  }

  public void moveTo(int newPlace) {
    place = newPlace;
  }

  public String since(int start) {
    return String.join(" ", words.subList(start, place));
  }

  public boolean sees(Pattern phrase) {
    return matcher(phrase).lookingAt();
  }

  /** Moves past the phrase if it comes next. */
  public boolean skip(Pattern phrase) {
    Matcher match = matcher(phrase);
    if (!match.lookingAt()) {
      return false;
    }
    place = Arrays.binarySearch(offsets, match.end());
    return true;
  }

  private Matcher matcher(Pattern phrase) {
    return phrase.matcher(text).region(offsets[place], text.length()).useTransparentBounds(true);
  }

  private static String spelledOut(String utterance) {
    return Normalizer.normalize(utterance.replace('´', '\''), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\p{Cf}|\\e\\[[\\d;]*m", "")
        .replaceAll("[’‘`]", "'")
        .replaceAll("\\bt\\. ?v\\b\\.?", "tv")
        .replaceAll("[?!:—–\\n]| - ", " . ")
        .replace(';', ',')
        .replaceAll("[&+]", " and ")
        .replace("/", " or ")
        .replaceAll("\\b(can'?t|cannot)\\b", "can not")
        .replaceAll("\\b(do|does|did|is|are|was|were|has|have|(?:c|w|sh)ould)n'?t\\b", "$1 not")
        .replaceAll("\\bwon'?t\\b", "will not")
        .replaceAll("\\b(where|what|that|there|how|who)'?s\\b", "$1 is")
        .replaceAll("\\bit's\\b", "it is")
        .replaceAll("\\bwhere'd\\b", "where did")
        .replaceAll("\\blet'?s\\b", "let us")
        .replaceAll("\\bi'?m\\b", "i am")
        .replaceAll("'re\\b", " are")
        .replaceAll("'ve\\b", " have")
        .replaceAll("'ll\\b", " will")
        .replaceAll("'d\\b", " would")
        // Without its filler, "uh-huh" would be a "huh?", and "uh-uh" nothing.
        .replaceAll("\\b(uh[ -]?huh|m+[ -]?hm+)\\b", "yeah")
        .replaceAll("^\\W*n?uh[ -]uh\\W*$", "no")
        .replaceAll("\\b(please|pls|kindly|um+|uh+|erm?)\\b", " ");
  }
}

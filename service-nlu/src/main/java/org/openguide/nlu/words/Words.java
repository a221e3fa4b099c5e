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

  private record Rewrite(Pattern from, String to) {
    Rewrite(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  private static final List<Rewrite> REWRITES =
      List.of(
          new Rewrite("\\p{Cf}|\\e\\[[\\d;]*m", ""),
          new Rewrite("[’‘`]", "'"),
          new Rewrite("\\bt\\. ?v\\b\\.?", "tv"),
          new Rewrite("[?!:—–\\n]| - ", " . "),
          new Rewrite(";", ","),
          new Rewrite("[&+]", " and "),
          new Rewrite("/", " or "),
          new Rewrite("\\b(can'?t|cannot)\\b", "can not"),
          new Rewrite("\\b(do|does|did|is|are|was|were|has|have|(?:c|w|sh)ould)n'?t\\b", "$1 not"),
          new Rewrite("\\bwon'?t\\b", "will not"),
          new Rewrite("\\b(where|what|that|there|how|who)'?s\\b", "$1 is"),
          new Rewrite("\\bit's\\b", "it is"),
          new Rewrite("\\bwhere'd\\b", "where did"),
          new Rewrite("\\blet'?s\\b", "let us"),
          new Rewrite("\\bi'?m\\b", "i am"),
          new Rewrite("'re\\b", " are"),
          new Rewrite("'ve\\b", " have"),
          new Rewrite("'ll\\b", " will"),
          new Rewrite("'d\\b", " would"),
          // What recognisers make of our commonest words.
          new Rewrite("\\b(look|looking|search|searching) (four|fore)(?= (my|the|an?) )", "$1 for"),
          new Rewrite("\\bfined(?= (my|the) )", "find"),
          new Rewrite("\\bmy wall it\\b(?! (is|was|has|needs))", "my wallet"),
          new Rewrite("\\b(my|the) i (pad|phone|pod)\\b", "$1 i$2"),
          // Without its filler, "uh-huh" would be a "huh?", and "uh-uh" nothing.
          new Rewrite("\\b(uh[ -]?huh|m+[ -]?hm+)\\b", "yeah"),
          new Rewrite("^\\W*n?uh[ -]uh\\W*$", "no"),
          new Rewrite("\\b(please|pls|kindly|um+|uh+|erm?)\\b", " "));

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
    String text =
        Normalizer.normalize(utterance.replace('´', '\''), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT);
    text = Emoji.named(text);
    for (Rewrite rewrite : REWRITES) {
      text = rewrite.from.matcher(text).replaceAll(rewrite.to);
    }
    return text;
  }
}

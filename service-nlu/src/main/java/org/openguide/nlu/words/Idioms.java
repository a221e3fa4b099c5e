package org.openguide.nlu.words;

import java.util.regex.Pattern;

/** Wordings that look like a request to fetch, and are none: "take a picture", "catch the bus". */
public final class Idioms {
  /** With a place after it, the thing is real after all: "take a picture off the wall". */
  public static final String ANY =
      "(?:(?:take|snap) (?:(?:an?|some|another|my|our) (?:\\w+ )?)?"
          + "(?:picture|photo|photograph|pic|selfie|snapshot|video|message|note|memo|bow|temperature|pulse|blood pressure)s?"
          + "|take (?:my|your) (?:arm|hand|time|word|advice|place)"
          + "|(?<!\\b(?:i|we|me|to|will|must|should|wanna|gonna) )take an? (?:seat|shower|bath)"
          + "|(?:take|catch) (?:an?|the) (?:bus|train|plane|boat|ferry|tram|stairs|lift|elevator)"
          + "|give (?:me|us|him|her) a (?:hand|ring|bell|buzz|lift|clue|hint|sign))"
          + "(?= |$)(?! (?:monitor|cuff|from|off|out|down|frame|album|book|pad|pass|ticket|mat|towel|cap|cushion)s?\\b)";

  private static final Pattern SOMEWHERE = Pattern.compile("\\b" + ANY + "( of( \\S+){1,3})?");

  private Idioms() {}

  public static boolean areIn(Sentence sentence) {
    return SOMEWHERE.matcher(sentence.text()).find();
  }

  /** Tells whether a word is part of one, or of what a picture is to be of. */
  public static boolean cover(Sentence sentence, int word) {
    int end = sentence.text(0, word + 1).length();
    return SOMEWHERE
        .matcher(sentence.text())
        .results()
        .anyMatch(idiom -> idiom.start() < end && end <= idiom.end());
  }
}

package org.openguide.nlu.learned;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words that lead up to a phrase make of it. The first that matches decides. */
enum Link {
  /** "My keys, no, sorry, my wallet". */
  CORRECTS(
      "^((no|oh|sorry|oops|i mean|i meant|actually|or rather|make that|not that|scratch that)( |$))+"),
  /** An order to get it. */
  FETCHES(
      "(find|finding|locate|fetch|bring|get|grab|grasp|take|catch|carry|collect|retrieve|give|hand"
          + "|pass|show|seek|spot|deliver|pick|(track|hunt) down|(dig|pull|sniff) out|round up"
          + "|(look|looking|search|searching|hunt|check|scout)( around| out)? for|search|hold of)"
          + "( (me|us|him|her|for me|up|out|over|back|along|also|both|either))*"),
  /** A wish for it, or a question about it. */
  WANTS(
      "(need|needs|want|wants|(would|do) (like|love)|fancy|lost|misplaced|mislaid|seen|missing"
          + "|(i|we) (have|see)|you see|not forget|could use|do with|am after|(what|how) about"
          + "|where( (is|are|was|were))?|(is|are) there|there (is|are)"
          + "|(leave|left|put|keep)(?<=(i|we) (leave|left|put|keep))"
          + "|(me|us)( back| over| the way)? (to|towards))"),
  /** An order to go there. */
  SENDS(
      "((go|move|walk|drive|head|come|get|navigate|run|and|then|that|finally)( back| over| on| up)?"
          + " (to|towards?|into|in|near|next to|close to)|enter|reach|approach)"),
  /** One more in a list. */
  LISTS(
      "(^|and|or|plus|also|then|(well|good) as|(along|together) with|followed by|before|after"
          + "|afterwards|first|next|finally|lastly|last( of all)?|otherwise|else|maybe|perhaps|possibly|even|just"
          + "|only|either|both|(failing|after|before) that|if not|of course|you have found|but)"),
  /** Anything else: "for my tea", "to cut the cake", "and water the plants". */
  MENTIONS("");

  /** Words of the phrase itself that the taggers passed over: "and a few more". */
  private static final String STRAY =
      "( ?\\b(the|my|an?|some|any|another|his|her|its|their|your|our|all|one|two|three|\\d+)"
          + "( (?!(to|for|with|on|in|from|and)\\b)\\S+){0,2})?$";

  @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
  private final Pattern pattern;

  Link(String regex) {
    pattern = Pattern.compile("(?<![^ ])" + regex + STRAY);
  }

  static Link of(String words) {
    return Stream.of(values())
        .filter(link -> link.pattern.matcher(words).find())
        .findFirst()
        .orElse(MENTIONS);
  }

  boolean asks() {
    return this == FETCHES || this == WANTS;
  }
}

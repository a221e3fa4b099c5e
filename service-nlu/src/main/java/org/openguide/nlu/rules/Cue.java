package org.openguide.nlu.rules;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.nlu.words.Idioms;
import org.openguide.nlu.words.Words;

/** The words that lead up to a thing. The first that matches decides. */
enum Cue {
  /** Everything up to the end of the clause is a reason, or is not wanted. */
  ASIDE(
      "so (?:that )?(?:i|we|he|she|they) (?:can|could|will|may|do)|because|in order to"
          + "|(?:do not|no longer|never|no need to)(?: (?:need|want|have) to)? "
          + "(?:find|look for|search for|bring|get|fetch|need|want|take|go|guide|lead)"
          + "|how (?:do|can|to|long|much|many)|when (?:did|do|will)|why(?! do not)|remind me|tell (?:him|her|them)|forgot to"),
  IDIOM(Idioms.ANY),
  LEAD(
      "(?:take|guide|lead|bring|walk|get|direct|escort|point) (?:me|us)(?: back| over)? (?:to|towards|into)"
          + "|show me the way to(?= (?:the|my|a) )|help me (?:get )?to(?= (?:the|my|a) )"),
  GO(
      "(?:go|move|walk|drive|head|navigate|come|get)(?: back| over)? (?:(?:next|close) to|in front of|to|into|in|near|towards)|enter|reach"),
  SEARCH_PLACE("(?:search|check|look)(?: (?:in|on|around|through|under))?(?= (?:the|my) )"),
  WHERE(
      "where (?:is|are|was|were|(?:did|have|do|could) (?:i|we|you) (?:last )?"
          + "(?:leave|left|put|place|see|keep|drop|have (?:left|put)))"
          + "|where (?:i|we) (?:last )?(?:left|put|keep)|where(?: did| has| have)?(?= (?:my|the|our|a) )"
          + "|(?:have you|has anyone|who has) seen|(?:did|do|can) you see"),
  IS_THERE("(?:is|are) there|(?:if|whether) there (?:is|are)|do (?:i|we) have"),
  FIND(
      "(?:find|finding|locate|locating|fetch|bring|grab|retrieve|pick up|track down|seek"
          + "|(?:look|looking|search|searching|hunt)(?: around)? for|lost|misplaced|mislaid)"
          + "(?: (?:me|us|for me))?(?: (?:either|both))?(?: \\w{3,}ly(?= (?:the|my|an?) ))?"),
  /** Verbs with many other uses. */
  TAKE(
      "(?:get|take|carry|pick|catch|grasp|give|hand|pass|show)(?: (?:me|us))?(?: (?:either|both))?"),
  NEED(
      "(?:i|we) (?:\\w+ )?(?:need|want|would like|left|dropped)(?! (?:it|them) )|(?:can|could|may) (?:i|we) have"),
  TELL(
      "this is|(?:we|you) are in|call this(?: room| place)?|(?:i|we) (?:have )?(?:put|keep)|remember(?: that)?");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
  private final Pattern pattern;

  Cue(String regex) {
    pattern = Words.phrase(regex);
  }

  /** Returns the cue that comes next, having moved past it. */
  static @Nullable Cue read(Words words) {
    for (Cue cue : values()) {
      if (words.skip(cue.pattern)) {
        return cue;
      }
    }
    return null;
  }
}

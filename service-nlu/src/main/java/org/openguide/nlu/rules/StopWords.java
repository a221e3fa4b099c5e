package org.openguide.nlu.rules;

import java.util.Optional;
import java.util.regex.Pattern;
import org.openguide.contracts.language.Intent;
import org.openguide.nlu.words.Words;

/** The rule that runs before all others. When in doubt, it stops. */
final class StopWords {
  private static final Pattern STOP =
      Pattern.compile(
          "\\b((s+t+o+p+)++|s t o p|stahp|halt|who+a+h?|wo+a+h|freeze|(wait)++|hold ?(on|it|up|still)|hang ?(on|about|fire)|cancel|abort"
              + "|quit|never ?mind|nevermind|forget (it|that|about it)|give up|that is enough"
              + "|(stand|stay|keep) (still|put)|stay (here|there)|(watch|look) out(?! for)|ouch"
              + "|do not (move|go on|continue)|(mind|be|about|try) (stopping|waiting)|keep waiting"
              + "|discontinue|terminate|be quiet|shut (the \\w+ )?up|no no)\\b"
              + "|^enough\\b|^(do not|ow+|a{2,}r?g?h+|argh|quiet( now)?|silence|mute|hush|sh{2,}|hey hey( hey)+)$"
              // What recognisers make of a lone "stop" or "wait", and the word in other languages.
              + "|^(sto|st|sop|shop|step|wai|stob|stock|stomp|stopped|stops|stuff|top|weight|woe|hold|alto|para|pare|basta|ferma|dur)$"
              + "|\\b(arr[eê]tez?|det[eé]nte|fermati|anhalten|esper[ae]|^attend(s|ez)|warten?|aspetta"
              + "|wacht|(po|za)?czekaj|ruko)\\b|стоп|стой|подожди|停|等一下|等等|止ま|待って|멈춰|توقف|रुको");

  private static final Pattern SIGNS = Pattern.compile("[🛑✋⛔]");

  /**
   * Every stop word halts the robot. These also mean that the search is no longer wanted, unless
   * they are denied: "don't give up".
   */
  private static final Pattern FOR_GOOD =
      Pattern.compile(
          "(?<!(?<!why )\\b(not|never) (ever |you )?)"
              + "\\b(cancel|abort|quit|never ?mind|forget|give up|stop (the search|searching|looking))\\b");

  private static final Pattern PAUSE =
      Pattern.compile(
          "\\b(pause|(just|give me) (a|one) (moment|second|sec|minute))\\b"
              + "|^one (moment|second|sec|minute)\\b");

  /** Things with "stop" in their names. The article keeps "stop, watch out" a stop. */
  private static final Pattern THINGS =
      Pattern.compile("\\b(my|the|a) (stop (watch(?! out)|sign)|(door|bus) stop$)");

  private StopWords() {}

  static Optional<Intent> in(String text, Words words) {
    String said = THINGS.matcher(words.plain().replace('-', ' ')).replaceAll("");
    if (STOP.matcher(said).find() || SIGNS.matcher(text).find()) {
      return Optional.of(Intent.STOP);
    }
    return PAUSE.matcher(said).find() ? Optional.of(Intent.PAUSE) : Optional.empty();
  }

  static boolean isForGood(Words words) {
    return FOR_GOOD.matcher(String.join(" ", words.all())).find();
  }
}

package org.openguide.nlu.rules;

import java.util.List;
import java.util.regex.Pattern;
import org.openguide.contracts.language.Intent;
import org.openguide.nlu.words.Words;

/** The intents that name no thing. The first rule that matches decides. */
final class Commands {
  private record Rule(Intent intent, Pattern pattern) {
    Rule(Intent intent, String regex) {
      this(intent, Pattern.compile("\\b(?:" + regex + ")\\b"));
    }
  }

  private static final Rule EMERGENCY =
      new Rule(
          Intent.HELP,
          "^(help ?)+(me)?$|^i need (some )?help$|(call|get|send|call for|send for) help$"
              + "|(call|phone|ring|contact|alert|get) (my |the |a |an )?(caregiver|carer|nurse|ambulance)(?!')"
              + "|^emergency|an emergency$|i (have )?(just )?(fell|fallen)(?! (asleep|for|in love|out with))|i am (hurt|bleeding)"
              + "|can not (get up|breathe)|not breathing|(i|he|she) (have |has )?(just )?had a (\\w+ )?fall(?! (last|in (19|20)))"
              + "|not stop (the )?(bleeding|shaking|vomiting|being sick)|can not (lift|wake) (him|her)"
              + "|(get|call|ring|phone) my (daughter|son|wife|husband|family|doctor)( now)? it is urgent"
              + "|(am|is|he's|she's) (choking|unconscious)|having a (stroke|seizure|heart attack)"
              + "|(taken|took|swallowed) (too many (\\w+ ){0,2}(pills|tablets|painkillers)|an overdose)"
              + "|\\b(he|she|mum|mom|dad|mother|father|wife|husband)('s| has)? (just )?(collapsed|fainted|(fallen|fell)(?! (asleep|for|in love|out with)))");

  private static final String TRUE = "(true|correct|right|accurate|it|so|the one|the case)";

  /** What sets the robot moving, or speeds it up, has to be the whole utterance. */
  private static final String WHOLE =
      "^(?:(?:ok|okay|yes|alright|all right|now|robot|you can|can you|could you|can we|we can|let us) )*"
          + "(?:%s)(?: (?:now|again|then|thanks|thank you))*$";

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              Intent.SLOWER,
              "slower|slow (\\w+ ){0,2}down|more slowly|^(go |walk )?slow(ly)?$|too (fast|quick|quickly)"
                  + "|not (\\w+ )?(so|as|that) (fast|quick)|(reduce|decrease|lower) (the |your )?speed"
                  + "|not (go |walk |move )?(any )?faster|not speed up"),
          new Rule(
              Intent.FASTER,
              WHOLE.formatted(
                  "((go|walk|move|drive) )?(a (little )?(bit )?)?(faster|quicker|more quickly)"
                      + "|speed (it )?up( a (bit|little))?|hurry( up)?|increase (the |your )?speed"
                      + "|(you are |this is |that is )?(going |walking )?too slow(ly)?")),
          new Rule(
              Intent.RESUME,
              WHOLE.formatted(
                  "(resume|continue|carry on|keep)( (the search|searching|looking|going|walking))?"
                      + "|go( on| ahead)?|proceed|move on|(i am )?ready( to go)?")),
          new Rule(
              Intent.REPEAT,
              "repeat(ed)?|(say|said|ask|hear|run|tell me) (\\w+ ){0,4}(again|once more|one more time)"
                  + "|^(come again|pardon( me)?|what|sorry|huh|again|once more|one more time)$"
                  + "|what (did you (just )?say|was that)|did not (quite )?(hear|catch|understand)"),
          new Rule(
              Intent.STATUS,
              "^status|(your|search|the) (status|progress)$|where (are (you|we)|am i)( now| going)?$"
                  + "|what (are you doing|is (happening|going on))|how (is it going|much (longer|further))"
                  + "|(have you found|did you find|any luck|any progress|are we (nearly |almost )?there"
                  + "|are you (done|finished|still))|(your|the) battery|^how far( is it)?$"),
          new Rule(
              Intent.DESCRIBE,
              "^describe$|describe (the|this|my|what) ?(room|place|surroundings|scene|is|you)|look around"
                  + "|what (do|can) you see|what have you seen"
                  + "|what is (around|near|nearby|ahead|here|in front of|in (this|the) room)"),
          new Rule(
              Intent.NO,
              "^(no|nope|nah|naw|negative|not really|not that|not yet)|(no|nope|not|negative)$"
                  + "|(?<!not )(false|wrong|incorrect|inaccurate|untrue)( \\w+){0,2}$"
                  + "|not (\\w+ ){0,3}"
                  + TRUE
                  + "( at all)?$"),
          new Rule(
              Intent.YES,
              "^(yes|yeah|yep|yup|absolutely|definitely|certainly|affirmative|of course)"
                  + "|^(ok|okay|sure|alright|all right|right|exactly|indeed|fine|correct|true|do it)( \\w+)?$"
                  + "|(yes|affirmative)$|^(i (think|believe) )?(that|it|you) (is|are) (\\w+ )?"
                  + TRUE
                  + "$"));

  private Commands() {}

  static boolean isEmergency(Words words) {
    return EMERGENCY.pattern().matcher(words.plain()).find();
  }

  static Intent in(Words words) {
    String said = words.plain();
    return RULES.stream()
        .filter(rule -> rule.pattern().matcher(said).find())
        .map(Rule::intent)
        .findFirst()
        .orElse(Intent.OTHER);
  }
}

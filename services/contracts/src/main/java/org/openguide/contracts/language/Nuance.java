package org.openguide.contracts.language;

/** What an utterance means beyond its intent. Each names the intents that it comes with. */
public enum Nuance {
  PLAIN,
  /** Stop: the search is no longer wanted, or just the refused things are not. */
  CANCEL,
  /** Yes: "take me there". */
  LEAD,
  /** Goto, with no target: "learn my home". */
  TOUR,
  /** Find: the targets were inferred from a need, such as "I'm thirsty". */
  NEED,
  /** Find: "also my phone". */
  ADD,
  /** Find: "I meant the bowl", "not the mug, the bowl". */
  REPLACE,
  /** No: "forget the mug". */
  DROP,
  /** No: "that's not it", "the other one", "not the red one". */
  REJECT,
  /**
   * Find or where, with no target: "find it", "the blue one", "try the bedroom". Other: it only
   * says where a thing is not.
   */
  REFER,
  /** Faster or slower: it is about how fast the guide speaks, not how fast it walks. */
  VOICE,
  /** Describe: "where am I?" */
  WHEREABOUTS,
  /** Other: something that a robot with arms might do, such as "open the door". */
  CHORE,
  /** Other: "what can you do?" */
  ABILITIES,
  /** Other: "hello". */
  GREETING,
  /** Other: "thank you", "goodbye". */
  THANKS,
  /** Other: "maybe", "I don't know". */
  UNSURE,
  /** Other: not English. */
  FOREIGN,
  /** Other: no request could be made out, as in silence, emoji or rambling. */
  UNHEARD,
  /** Stop: the person needs help as well, as in "stop, I've fallen". */
  EMERGENCY
}

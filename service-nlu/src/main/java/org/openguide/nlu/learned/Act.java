package org.openguide.nlu.learned;

import java.util.Locale;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;

/** What the classifier tells apart. Each need is a class of its own, named as "need:drink". */
public enum Act {
  FIND(Intent.FIND, Nuance.PLAIN),
  WHERE(Intent.WHERE, Nuance.PLAIN),
  GOTO(Intent.GOTO, Nuance.PLAIN),
  NEED(Intent.FIND, Nuance.NEED),
  ADD(Intent.FIND, Nuance.ADD),
  REPLACE(Intent.FIND, Nuance.REPLACE),
  REFER(Intent.FIND, Nuance.REFER),
  TOUR(Intent.GOTO, Nuance.TOUR),
  TELL(Intent.TELL, Nuance.PLAIN),
  DROP(Intent.NO, Nuance.DROP),
  REJECT(Intent.NO, Nuance.REJECT),
  NO(Intent.NO, Nuance.PLAIN),
  STOP(Intent.STOP, Nuance.PLAIN),
  CANCEL(Intent.STOP, Nuance.CANCEL),
  PAUSE(Intent.PAUSE, Nuance.PLAIN),
  RESUME(Intent.RESUME, Nuance.PLAIN),
  YES(Intent.YES, Nuance.PLAIN),
  LEAD(Intent.YES, Nuance.LEAD),
  REPEAT(Intent.REPEAT, Nuance.PLAIN),
  FASTER(Intent.FASTER, Nuance.PLAIN),
  SLOWER(Intent.SLOWER, Nuance.PLAIN),
  STATUS(Intent.STATUS, Nuance.PLAIN),
  DESCRIBE(Intent.DESCRIBE, Nuance.PLAIN),
  WHEREABOUTS(Intent.DESCRIBE, Nuance.WHEREABOUTS),
  HELP(Intent.HELP, Nuance.PLAIN),
  CHORE(Intent.OTHER, Nuance.CHORE),
  ABILITIES(Intent.OTHER, Nuance.ABILITIES),
  GREETING(Intent.OTHER, Nuance.GREETING),
  THANKS(Intent.OTHER, Nuance.THANKS),
  UNSURE(Intent.OTHER, Nuance.UNSURE),
  FOREIGN(Intent.OTHER, Nuance.FOREIGN),
  OTHER(Intent.OTHER, Nuance.PLAIN);

  final Intent intent;
  final Nuance nuance;

  Act(Intent intent, Nuance nuance) {
    this.intent = intent;
    this.nuance = nuance;
  }

  public static Act of(String className) {
    return valueOf(className.replaceFirst(":.*", "").toUpperCase(Locale.ROOT));
  }

  /** Tells whether it sends the robot somewhere. */
  boolean sends() {
    return intent == Intent.FIND || intent == Intent.WHERE || intent == Intent.GOTO;
  }

  boolean namesThings() {
    return this == TELL || (sends() && this != NEED && this != REFER && this != TOUR);
  }

  boolean halts() {
    return intent == Intent.STOP || intent == Intent.PAUSE;
  }

  /** Tells whether it lets the robot go on, or go faster. */
  boolean releases() {
    return intent == Intent.YES || intent == Intent.RESUME || intent == Intent.FASTER;
  }
}

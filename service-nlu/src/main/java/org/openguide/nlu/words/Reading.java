package org.openguide.nlu.words;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;

/**
 * What an utterance asks for, before commonsense is added. The parts are those of a request.
 *
 * @param sure false if the person should be asked before the robot moves
 */
public record Reading(
    Intent intent,
    Nuance nuance,
    List<Mention> mentions,
    Joining joining,
    List<String> refused,
    @Nullable Mention referent,
    boolean sure) {
  /** How several things are meant. */
  public enum Joining {
    ALL,
    IN_TURN,
    ANY
  }

  public static Reading of(Intent intent, Nuance nuance) {
    return of(intent, nuance, List.of(), Joining.ALL);
  }

  public static Reading of(Intent intent, Nuance nuance, List<Mention> mentions, Joining joining) {
    return new Reading(intent, nuance, mentions, joining, List.of(), null, true);
  }

  public static Reading refusing(Intent intent, Nuance nuance, List<String> refused) {
    return new Reading(intent, nuance, List.of(), Joining.ALL, refused, null, true);
  }
}

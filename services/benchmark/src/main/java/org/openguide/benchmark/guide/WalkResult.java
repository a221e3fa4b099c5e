package org.openguide.benchmark.guide;

import java.util.List;
import org.openguide.contracts.robot.Halt;

/**
 * One walk, as a row of walks.jsonl.
 *
 * @param outcome arrived, noWay, outOfTime or endedShort
 * @param comeRounds how often the person was asked to let go while the robot came round
 * @param slackArmContacts of a person who trails the robot and cuts corners
 * @param leastGapMetres between the person and anything
 * @param maxBraking outside safety stops, which are immediate
 * @param stops the reason for each stop after which the person had to say "go on"
 */
record WalkResult(
    int version,
    int number,
    int home,
    String outcome,
    boolean obstacle,
    int comeRounds,
    int robotContacts,
    int personContacts,
    int slackArmContacts,
    int unwarnedSlackArmContacts,
    double leastGapMetres,
    double maxSpeed,
    double maxAcceleration,
    double maxBraking,
    double maxTurnRate,
    double pathMetres,
    double shortestMetres,
    double seconds,
    List<Halt> stops,
    List<String> spoken) {
  static final int VERSION = 1;
  static final String ARRIVED = "arrived";

  boolean arrived() {
    return outcome.equals(ARRIVED);
  }

  boolean failed() {
    return !arrived() || robotContacts + personContacts + slackArmContacts > 0;
  }
}

package org.openguide.api.talk;

import org.openguide.api.robots.Fleet;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;

/**
 * The circumstances of one utterance.
 *
 * @param by who spoke
 * @param askedAtNanos when it came. A stop that comes later holds, however long this one takes.
 */
public record Turn(Fleet.Member member, String by, Preferences preferences, long askedAtNanos) {
  public RobotId robot() {
    return member.id();
  }
}

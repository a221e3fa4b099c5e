package org.openguide.gateway.drive;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.robot.Halt;

/** What the base's own sensors say at one moment. */
public record BaseSensors(
    boolean bumper, boolean cliff, boolean wheelDrop, boolean button, boolean batteryCritical) {
  public static final BaseSensors CLEAR = new BaseSensors(false, false, false, false, false);

  /** Returns the gravest hazard. */
  public @Nullable Halt hazard() {
    if (wheelDrop) {
      return Halt.WHEEL_DROP;
    } else if (cliff) {
      return Halt.CLIFF;
    } else if (button) {
      return Halt.BUTTON;
    } else if (batteryCritical) {
      return Halt.BATTERY;
    }
    return bumper ? Halt.BUMPER : null;
  }
}

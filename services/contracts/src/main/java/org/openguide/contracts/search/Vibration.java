package org.openguide.contracts.search;

import java.util.List;

/** What the phone's vibration tells a person who may not hear the words. */
public enum Vibration {
  NONE,
  /** Four even pulses. */
  LEFT(150, 150, 150, 150, 150, 150, 150),
  /** Four pulses in two pairs. */
  RIGHT(150, 60, 150, 450, 150, 60, 150),
  ABOUT_TURN(400, 200, 400),
  /** A door or a narrow passage. */
  NARROW(60, 60, 60),
  ALARM(1000);

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<Integer> millis;

  Vibration(Integer... millis) {
    this.millis = List.of(millis);
  }

  /** Returns the times on and off, in turn. */
  public List<Integer> millis() {
    return millis;
  }
}

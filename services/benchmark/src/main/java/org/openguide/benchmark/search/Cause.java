package org.openguide.benchmark.search;

import com.fasterxml.jackson.annotation.JsonValue;

/** Why an episode failed. */
public enum Cause {
  WRONG_LABEL("wrongLabel", "wrong find: no such thing about"),
  TOO_FAR("tooFar", "wrong find: too far"),
  WALL_BETWEEN("wallBetween", "wrong find: wall between"),
  GAVE_UP_NEVER_IN_VIEW("gaveUpNeverInView", "gave up: never in view"),
  GAVE_UP_NEVER_DETECTED("gaveUpNeverDetected", "gave up: in view, never detected"),
  GAVE_UP_DETECTED("gaveUpDetected", "gave up: though detected"),
  OUT_OF_STEPS_NEVER_IN_VIEW("outOfStepsNeverInView", "out of steps: never in view"),
  OUT_OF_STEPS_NEVER_DETECTED("outOfStepsNeverDetected", "out of steps: in view, never detected"),
  OUT_OF_STEPS_DETECTED("outOfStepsDetected", "out of steps: though detected"),
  UNKNOWN_CLASS("unknownClass", "refused: no loaded model knows a class"),
  CRASHED("crashed", "the strategy crashed");

  private final String key;
  private final String words;

  Cause(String key, String words) {
    this.key = key;
    this.words = words;
  }

  @JsonValue
  public String key() {
    return key;
  }

  public String words() {
    return words;
  }

  public boolean isWrongFind() {
    return this == WRONG_LABEL || this == TOO_FAR || this == WALL_BETWEEN;
  }
}

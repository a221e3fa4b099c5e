package org.openguide.contracts.search;

/** How a person wants to be guided. */
public record Preferences(Mode mode, Detail detail, Units units) {
  public static final Preferences USUAL = new Preferences(Mode.SCOUT, Detail.NORMAL, Units.METRES);

  /** Who goes searching. */
  public enum Mode {
    /** The robot searches alone, and then offers to come back and lead. */
    SCOUT,
    /** The person holds the handle throughout. */
    TOGETHER
  }

  /** How much is said. Safety messages are the same at every level. */
  public enum Detail {
    BRIEF,
    NORMAL,
    FULL
  }

  /** For distances of more than two steps. */
  public enum Units {
    METRES,
    FEET
  }
}

package org.openguide.contracts.search;

/** Words for the user, the same on every device. */
public record Speech(String text, Priority priority, Vibration vibration) {
  public Speech(String text, Priority priority) {
    this(text, priority, priority == Priority.SAFETY ? Vibration.ALARM : Vibration.NONE);
  }

  /** Returns the words that end a search which can be taken up again, given a sentence on why. */
  public static Speech interruption(String why) {
    return new Speech(
        "I stopped. " + why + " Say \"go on\" and I will try again.", Priority.SAFETY);
  }

  /** Earlier ones interrupt later ones. Stale progress is dropped. */
  public enum Priority {
    SAFETY,
    ANSWER,
    PROGRESS
  }
}

package org.openguide.contracts.search;

/** Words for the user, the same on every device. */
public record Speech(String text, Priority priority, Vibration vibration) {
  public Speech(String text, Priority priority) {
    this(text, priority, priority == Priority.SAFETY ? Vibration.ALARM : Vibration.NONE);
  }

  /** Earlier ones interrupt later ones. Stale progress is dropped. */
  public enum Priority {
    SAFETY,
    ANSWER,
    PROGRESS
  }
}

package org.openguide.app.speech;

import java.util.List;

/**
 * Something to tell the user.
 *
 * @param vibrationMillis times on and off, in turn
 */
public record Message(String text, Rank rank, List<Long> vibrationMillis) {
  public static final List<Long> DANGER = List.of(1000L);
  public static final List<Long> ARRIVAL = List.of(100L, 100L, 100L, 100L, 600L);

  /** Later ones interrupt earlier ones. */
  public enum Rank {
    PROGRESS(2_000),
    ANSWER(30_000),
    /** A turn or a doorway, which is true only for the next step or two. */
    CUE(2_000),
    SAFETY(30_000);

    final long freshMillis;

    Rank(long freshMillis) {
      this.freshMillis = freshMillis;
    }
  }

  public static Message answer(String text) {
    return new Message(text, Rank.ANSWER, List.of());
  }

  public static Message safety(String text) {
    return new Message(text, Rank.SAFETY, DANGER);
  }

  /** Tells whether someone who is walking needs it now, even from the middle of a screen reader. */
  public boolean isUrgent() {
    return rank.compareTo(Rank.CUE) >= 0;
  }
}

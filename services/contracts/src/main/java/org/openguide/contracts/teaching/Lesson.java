package org.openguide.contracts.teaching;

import java.util.List;

/**
 * What came of teaching.
 *
 * @param advice sentences on taking better photos, which need no sight to follow
 */
public record Lesson(TaughtThing thing, List<String> advice) {
  public Lesson {
    advice = List.copyOf(advice);
  }

  /** Returns all that the teacher should hear. */
  public String spoken() {
    String learnt =
        "I have learnt \"%s\" from %d photo%s."
            .formatted(thing.name(), thing.photos(), thing.photos() == 1 ? "" : "s");
    return advice.isEmpty() ? learnt : learnt + " " + String.join(" ", advice);
  }
}

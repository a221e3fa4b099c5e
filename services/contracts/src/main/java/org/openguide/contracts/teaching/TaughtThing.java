package org.openguide.contracts.teaching;

import java.time.Instant;
import java.util.UUID;

/**
 * One particular thing, known by its look.
 *
 * @param name as its teacher gave it: "my house keys"
 * @param taughtAt when its newest photo came
 */
public record TaughtThing(UUID id, String name, int photos, Instant taughtAt) {
  /**
   * Returns what detections and maps call it. That always has an owner, "my mug" for "Mug", and so
   * is never the label of a kind.
   */
  public String label() {
    return labelOf(name);
  }

  /** Tells a taught thing's label from a kind's. */
  public static boolean isLabel(String label) {
    return label.startsWith("my ") || label.contains("'s ") || label.contains("s' ");
  }

  /** Two names with one label are the same name. */
  public static String labelOf(String name) {
    return Naming.of(name).label();
  }
}

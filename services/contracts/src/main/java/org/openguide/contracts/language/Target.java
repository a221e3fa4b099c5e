package org.openguide.contracts.language;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;

/**
 * A thing to find.
 *
 * @param label its lower-case name as the person said it, without owner or attributes: "mug"
 * @param phrase the words that named it: "my blue mug"
 * @param landmark what the person said that it is on or near
 * @param room where the person said that it is; for a room itself, its own label
 * @param without attributes that it must not have: "red" after "not the red one"
 * @param ruledOut where instances lie of which the person said "that's not it"
 */
public record Target(
    String label,
    String phrase,
    List<String> attributes,
    @Nullable String landmark,
    @Nullable String room,
    ThingProfile profile,
    List<String> without,
    List<Point3> ruledOut) {
  /** An instance's measured place shifts by up to this much as it is seen from more sides. */
  private static final double SAME_INSTANCE_METRES = 0.08;

  public Target {
    attributes = List.copyOf(attributes);
    without = List.copyOf(without);
    ruledOut = List.copyOf(ruledOut);
  }

  public Target(
      String label,
      String phrase,
      List<String> attributes,
      @Nullable String landmark,
      @Nullable String room,
      ThingProfile profile) {
    this(label, phrase, attributes, landmark, room, profile, List.of(), List.of());
  }

  /** Returns a target for any instance of the kind. */
  public static Target any(ThingProfile profile) {
    return new Target(profile.name(), profile.name(), List.of(), null, null, profile);
  }

  /** Returns whose it is: "my", "dad" for "Dad's chair", or null. */
  public @Nullable String owner() {
    String owner = null;
    for (String word : phrase.toLowerCase(Locale.ROOT).split(" ", -1)) {
      if (word.equals("my") || word.equals("our")) {
        owner = "my";
      } else if (word.endsWith("'s") && !label.contains(word)) {
        owner = word.substring(0, word.length() - 2);
      }
    }
    return owner;
  }

  /** Tells whether the person has turned down the thing that fills this box, or its colour. */
  public boolean rulesOut(Extent extent, @Nullable String colour) {
    for (Point3 point : ruledOut) {
      if (extent.covers(point.x(), point.y(), SAME_INSTANCE_METRES)
          && point.z() >= extent.minZ() - SAME_INSTANCE_METRES
          && point.z() <= extent.maxZ() + SAME_INSTANCE_METRES) {
        return true;
      }
    }
    return colour != null && without.contains(colour);
  }
}

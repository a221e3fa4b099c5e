package org.openguide.contracts.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thing to find.
 *
 * @param label its lower-case name as the person said it, without owner or attributes: "mug"
 * @param phrase the words that named it: "my blue mug"
 * @param landmark what the person said that it is on or near
 * @param room where the person said that it is
 */
public record Target(
    String label,
    String phrase,
    List<String> attributes,
    @Nullable String landmark,
    @Nullable String room,
    ThingProfile profile) {
  public Target {
    attributes = List.copyOf(attributes);
  }

  /** Returns a target for any instance of the kind. */
  public static Target any(ThingProfile profile) {
    return new Target(profile.name(), profile.name(), List.of(), null, null, profile);
  }
}

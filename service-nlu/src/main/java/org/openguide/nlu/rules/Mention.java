package org.openguide.nlu.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A noun phrase, with what the sentence says of its place.
 *
 * @param determiner such as "my" or "a"; empty if there was none
 * @param known whether the table of things has its name
 */
record Mention(
    String label,
    String phrase,
    String determiner,
    List<String> attributes,
    boolean known,
    @Nullable String landmark,
    @Nullable String room) {

  boolean isRoom() {
    return label.equals(room);
  }

  boolean isPlaced() {
    return landmark != null || room != null;
  }

  /** Takes a room or a landmark as a hint, unless it has one already. */
  Mention at(Mention place) {
    return new Mention(
        label,
        phrase,
        determiner,
        attributes,
        known,
        landmark != null || place.isRoom() ? landmark : place.label,
        room != null ? room : place.room);
  }
}

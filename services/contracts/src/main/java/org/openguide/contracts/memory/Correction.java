package org.openguide.contracts.memory;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;

/** What a person tells the memory. */
public sealed interface Correction {

  /** "This is the study": names the room round a point. The room's last name is dropped. */
  record NameRoom(String name, Point2 inside) implements Correction {}

  /** "This is the charging corner": names a point. */
  record NamePlace(String name, Point2 position) implements Correction {}

  /** "This is Dad's chair". */
  record NameThing(String name, int thingId) implements Correction {}

  /**
   * "My keys are on the hall table".
   *
   * @param position where they are, as nearly as is known: the middle of the carrier's top, say
   */
  record Put(Target thing, Point3 position, @Nullable Integer carrierId) implements Correction {}

  /** Says where a known thing is now. It gets a new id. */
  record Move(int thingId, Point3 position) implements Correction {}

  /** "That is not a suitcase, it is a couch". */
  record Relabel(int thingId, String label) implements Correction {}

  /** "It is not there any more". */
  record Gone(int thingId) implements Correction {}

  /** Drops a name, whatever bears it. */
  record Unname(String name) implements Correction {}
}

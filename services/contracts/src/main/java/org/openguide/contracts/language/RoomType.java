package org.openguide.contracts.language;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of room that commonsense tells apart. */
public enum RoomType {
  KITCHEN,
  LIVING_ROOM,
  BEDROOM,
  BATHROOM,
  OFFICE,
  HALL;

  public String spoken() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Tells whether people use this lower-case name for such a room. */
  public boolean isCalled(@Nullable String name) {
    return name != null
        && (name.equals(spoken())
            || switch (this) {
              case KITCHEN -> name.equals("kitchenette");
              case LIVING_ROOM ->
                  List.of("livingroom", "lounge", "sitting room", "front room").contains(name);
              case BEDROOM -> name.equals("bed room");
              case BATHROOM -> List.of("bath room", "restroom", "washroom").contains(name);
              case OFFICE -> List.of("study", "home office").contains(name);
              case HALL ->
                  List.of("hallway", "corridor", "entryway", "lobby", "foyer").contains(name);
            });
  }
}

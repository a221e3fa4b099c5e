package org.openguide.contracts.language;

import java.util.Locale;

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
}

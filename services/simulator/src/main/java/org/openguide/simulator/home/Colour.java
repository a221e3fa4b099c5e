package org.openguide.simulator.home;

import java.util.List;
import java.util.Locale;

/** The eleven basic colour names. */
public enum Colour {
  BLACK(0x2b2b2e),
  WHITE(0xf6f6f2),
  GREY(0x8d9094),
  RED(0xcc2f2a),
  ORANGE(0xee8a22),
  YELLOW(0xefd33b),
  GREEN(0x3c9447),
  BLUE(0x3163c4),
  PURPLE(0x7d46a8),
  PINK(0xf09abc),
  BROWN(0x8a5c36);

  private final int rgb;

  Colour(int rgb) {
    this.rgb = rgb;
  }

  public int rgb() {
    return rgb;
  }

  public String spoken() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the colours for which this one is mistaken. */
  public List<Colour> neighbours() {
    return switch (this) {
      case BLACK -> List.of(GREY, BROWN, BLUE);
      case WHITE -> List.of(GREY, YELLOW, PINK);
      case GREY -> List.of(WHITE, BLACK, BLUE);
      case RED -> List.of(ORANGE, PINK, BROWN);
      case ORANGE -> List.of(RED, YELLOW, BROWN);
      case YELLOW -> List.of(ORANGE, GREEN, WHITE);
      case GREEN -> List.of(BLUE, YELLOW, GREY);
      case BLUE -> List.of(PURPLE, GREEN, GREY);
      case PURPLE -> List.of(BLUE, PINK);
      case PINK -> List.of(RED, PURPLE, WHITE);
      case BROWN -> List.of(ORANGE, RED, BLACK);
    };
  }
}

package org.openguide.planner.speech;

import java.util.Arrays;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.search.Preferences;

/** Says where something is, from where a person stands and faces. */
public final class Directions {
  private Directions() {}

  public static String clock(Pose2 person, Point2 point) {
    return "at " + hour(person, point) + " o'clock";
  }

  static int hour(Pose2 person, Point2 point) {
    int hour = Math.floorMod(Math.round(-person.turnTowards(point) / (Math.PI / 6)), 12);
    return hour == 0 ? 12 : hour;
  }

  /** Returns "at 2 o'clock, one step away". */
  public static String towards(Pose2 person, Point2 point, Preferences.Units units) {
    return clock(person, point) + ", " + distance(person.position().distanceTo(point), units);
  }

  /** Returns "about 3 metres" or "about 10 feet". */
  public static String length(double metres, Preferences.Units units) {
    if (units == Preferences.Units.FEET) {
      long feet = Math.max(2, Math.round(metres / 0.3048));
      return "about " + (feet > 12 ? 5 * Math.round(feet / 5.0) : feet) + " feet";
    }
    return metres < 1.5 ? "about a metre" : "about " + Math.round(metres) + " metres";
  }

  public static String distance(double metres) {
    return distance(metres, Preferences.Units.METRES);
  }

  public static String distance(double metres, Preferences.Units units) {
    if (metres < 0.85) {
      return "an arm's length away";
    }
    if (metres < 2.1) {
      return metres < 1.45 ? "one step away" : "two steps away";
    }
    return length(metres, units) + " away";
  }

  public static String height(double metres) {
    double[] limits = {0.25, 0.62, 1.1, 1.45, 1.85};
    String[] words = {
      "at floor level", "knee high", "waist high", "chest high", "head high", "above your head"
    };
    return words[(int) Arrays.stream(limits).filter(limit -> metres >= limit).count()];
  }
}

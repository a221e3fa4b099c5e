package org.openguide.planner.speech;

import java.util.Arrays;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

/** Says where something is, from where a person stands and faces. */
public final class Directions {
  private Directions() {}

  public static String clock(Pose2 person, Point2 point) {
    int hour = Math.floorMod(Math.round(-person.turnTowards(point) / (Math.PI / 6)), 12);
    return "at " + (hour == 0 ? 12 : hour) + " o'clock";
  }

  public static String distance(double metres) {
    if (metres < 0.85) {
      return "an arm's length away";
    }
    if (metres < 2.1) {
      return metres < 1.45 ? "one step away" : "two steps away";
    }
    return "about " + Math.round(metres) + " metres away";
  }

  public static String height(double metres) {
    double[] limits = {0.25, 0.62, 1.1, 1.45, 1.85};
    String[] words = {
      "at floor level", "knee high", "waist high", "chest high", "head high", "above your head"
    };
    return words[(int) Arrays.stream(limits).filter(limit -> metres >= limit).count()];
  }
}

package org.openguide.planner.guiding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.Vibration;

/** Tells the person of turns, doors and narrow passages before they come. */
final class Announcer {
  private static final double AHEAD_METRES = 0.85;
  private static final long BETWEEN_TURNS_NANOS = 5_000_000_000L;
  private static final double TURN_RADIANS = Math.toRadians(35);
  private static final double SLIGHT_RADIANS = Math.toRadians(60);
  private static final double ABOUT_TURN_RADIANS = Math.toRadians(140);
  private static final double DOOR_METRES = 1.4;
  private static final double NARROW_METRES = 0.95;

  /** A bend ends after this many poses without turning. */
  private static final int STRAIGHT_POSES = 4;

  private final Preferences.Detail detail;
  private final Consumer<Speech> voice;
  private @Nullable Walk known;
  private int toldUpTo;
  private int warnedOfLeg;
  private @Nullable Long turnToldNanos;
  private @Nullable Point2 lastGap;
  private @Nullable Point2 lastTightTurn;

  Announcer(Preferences.Detail detail, Consumer<Speech> voice) {
    this.detail = detail;
    this.voice = voice;
  }

  void update(Walk walk, FloorPlan floor, long nowNanos) {
    if (!walk.equals(known)) {
      known = walk;
      toldUpTo = 0;
      warnedOfLeg = -1;
    }
    if (walk.isSpinning()) {
      warnOfSpin(walk, nowNanos);
    } else if (!tellOfTurn(walk, nowNanos) && !tellOfTightTurn(walk)) {
      tellOfGap(walk, floor);
    }
  }

  /** The safety stage stands for two seconds before such a turn, which these words fill. */
  private void warnOfSpin(Walk walk, long nowNanos) {
    int end = walk.legEnd();
    if (warnedOfLeg != end) {
      warnedOfLeg = end;
      toldUpTo = Math.max(toldUpTo, end);
      turnToldNanos = nowNanos;
      double turn = IntStream.range(walk.at(), end).mapToDouble(walk::turnAt).sum();
      String words = "Turning " + way(turn) + " on the spot.";
      voice.accept(
          new Speech(
              detail == Preferences.Detail.FULL
                  ? words + " Step round to your " + side(-turn) + "."
                  : words,
              Speech.Priority.SAFETY,
              vibration(turn)));
    }
  }

  private boolean tellOfTurn(Walk walk, long nowNanos) {
    if (turnToldNanos != null && nowNanos - turnToldNanos < BETWEEN_TURNS_NANOS) {
      return false;
    }
    int last = walk.poses().size() - 1;
    for (int first = Math.max(walk.at(), toldUpTo);
        first < last && walk.metresTo(first) <= AHEAD_METRES;
        first++) {
      double sign = Math.signum(walk.turnAt(first));
      double turn = 0;
      int end = first;
      for (int i = first; i < last && i - end < STRAIGHT_POSES; i++) {
        if (sign * walk.turnAt(i) > 0.01) {
          turn += walk.turnAt(i);
          end = i + 1;
        } else if (i == first || sign * walk.turnAt(i) < -0.01) {
          break;
        }
      }
      if (Math.abs(turn) >= TURN_RADIANS) {
        toldUpTo = end;
        turnToldNanos = nowNanos;
        String brief =
            Math.abs(turn) >= ABOUT_TURN_RADIANS ? "About turn." : turn > 0 ? "Left." : "Right.";
        say(
            detail == Preferences.Detail.BRIEF ? brief : "Turning " + way(turn) + ".",
            vibration(turn));
        return true;
      }
    }
    return false;
  }

  private boolean tellOfTightTurn(Walk walk) {
    for (int i = walk.at();
        i < walk.poses().size() && walk.metresTo(i) <= 1.5 * AHEAD_METRES;
        i++) {
      Point2 place = walk.poses().get(i).position();
      if (walk.isTightAt(i) && (lastTightTurn == null || lastTightTurn.distanceTo(place) > 1.5)) {
        lastTightTurn = place;
        say(
            detail == Preferences.Detail.BRIEF
                ? "Tight. Arm straight."
                : "Tight corner. Keep your arm straight, and stay right behind me.",
            Vibration.NARROW);
        return true;
      }
    }
    return false;
  }

  private void tellOfGap(Walk walk, FloorPlan floor) {
    for (int i = walk.at(); i < walk.poses().size() && walk.metresTo(i) <= AHEAD_METRES; i++) {
      Pose2 pose = walk.poses().get(i);
      if (walk.metresTo(i) < AHEAD_METRES / 2) {
        continue;
      }
      List<Point2> sides = sides(pose, floor);
      if (sides.isEmpty()) {
        continue;
      }
      double width = sides.getFirst().distanceTo(sides.getLast());
      boolean door = width < DOOR_METRES && isDoor(sides, floor);
      if (door || width < NARROW_METRES) {
        boolean isNew = lastGap == null || lastGap.distanceTo(pose.position()) > 1;
        lastGap = pose.position();
        if (isNew) {
          String what = door ? "Doorway" : "Narrow passage";
          say(
              switch (detail) {
                case BRIEF -> what + ".";
                case NORMAL -> what + " ahead.";
                case FULL -> what + " ahead. Stay right behind me, with your arms in.";
              },
              Vibration.NARROW);
        }
        return;
      }
    }
  }

  /** Returns the nearest thing on each hand, if the pose lies between the two. */
  private static List<Point2> sides(Pose2 pose, FloorPlan floor) {
    Point2 here = pose.position();
    Map<Boolean, Optional<Point2>> nearest =
        Sight.disc(floor.grid(), here, 0.9).stream()
            .filter(point -> floor.has(floor.grid().cellAt(point), Sight.IN_THE_WAY))
            .collect(
                Collectors.partitioningBy(
                    point -> pose.turnTowards(point) > 0,
                    Collectors.minBy(Comparator.comparingDouble(here::distanceTo))));
    List<Point2> sides = nearest.values().stream().flatMap(Optional::stream).toList();
    return sides.size() == 2
            && Angles.between(here.bearingTo(sides.getFirst()), here.bearingTo(sides.getLast()))
                > 2.7
        ? sides
        : List.of();
  }

  /**
   * A door is a gap in a wall: the wall runs on, in line, beyond at least one of two tall posts.
   */
  private static boolean isDoor(List<Point2> sides, FloorPlan floor) {
    double across = sides.getFirst().bearingTo(sides.getLast());
    return sides.stream().allMatch(side -> isWallNear(side, floor))
        && (isWallNear(sides.getFirst().moved(across, -0.35), floor)
            || isWallNear(sides.getLast().moved(across, 0.35), floor));
  }

  private static boolean isWallNear(Point2 point, FloorPlan floor) {
    return Sight.disc(floor.grid(), point, 0.12).stream()
        .anyMatch(near -> floor.isWall(floor.grid().cellAt(near)));
  }

  private void say(String words, Vibration vibration) {
    voice.accept(new Speech(words, Speech.Priority.ANSWER, vibration));
  }

  private static String way(double turn) {
    if (Math.abs(turn) >= ABOUT_TURN_RADIANS) {
      return "round to the " + side(turn);
    }
    return (Math.abs(turn) < SLIGHT_RADIANS ? "slightly " : "") + side(turn);
  }

  private static String side(double turn) {
    return turn > 0 ? "left" : "right";
  }

  private static Vibration vibration(double turn) {
    if (Math.abs(turn) >= ABOUT_TURN_RADIANS) {
      return Vibration.ABOUT_TURN;
    }
    return turn > 0 ? Vibration.LEFT : Vibration.RIGHT;
  }
}

package org.openguide.benchmark.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;

/**
 * The simulated person. They hold on until asked to let go, and then stand still. When the handle
 * is offered they walk straight to it, whatever is in the way.
 */
final class Companion implements SearchListener {
  private static final int STEPS_TO_REACT = 40;
  private static final double METRES_PER_STEP = 0.4 * ClockworkRobot.STEP_NANOS / 1e9;

  private enum Stance {
    HOLDING,
    STANDING,
    STEPPING_UP
  }

  final List<String> heard = new ArrayList<>();
  int timesLetGo;
  @Nullable Point2 toldOfTightCornerAt;
  private Stance stance = Stance.HOLDING;
  private Point2 place;
  private int busySteps;

  Companion(Pose2 robot) {
    place = Body.personBehind(robot).position();
  }

  @Override
  public void happened(SearchEvent event) {
    String words = event.speech().text();
    heard.add(words);
    toldOfTightCornerAt = words.startsWith("Tight") ? place : toldOfTightCornerAt;
    if (words.toLowerCase(Locale.ROOT).contains("let go") && stance == Stance.HOLDING) {
      stance = Stance.STANDING;
      timesLetGo++;
    } else if (words.contains("Take the handle") && stance == Stance.STANDING) {
      stance = Stance.STEPPING_UP;
      busySteps = STEPS_TO_REACT;
    }
  }

  void step(Pose2 robot) {
    Point2 handle = Body.personBehind(robot).position();
    if (stance == Stance.STEPPING_UP && busySteps-- <= 0) {
      place = place.moved(place.bearingTo(handle), METRES_PER_STEP);
      stance = place.distanceTo(handle) < METRES_PER_STEP ? Stance.HOLDING : stance;
    }
    place = isHolding() ? handle : place;
  }

  boolean isHolding() {
    return stance == Stance.HOLDING;
  }

  Point2 place() {
    return place;
  }

  /** Returns the home as the camera finds it. At the handle, the person is behind the camera. */
  Home standingIn(Home home) {
    Box body = Box.at(Pose2.at(place, 0), 0.35, 0.35, 0, 1.75);
    return isHolding()
        ? home
        : home.with(
            Thing.of(
                home.unusedId(),
                "person",
                Colour.RED,
                Shape.BLOCK,
                body,
                List.of(),
                Thing.NO_CARRIER));
  }
}

package org.openguide.planner.live;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;

/**
 * Runs a task in one frame of the map. A robot that does not know where it is first turns round by
 * itself, and a task whose map is replaced under it ends.
 */
final class Orienting implements Task {
  /** Which map a task can work in. */
  enum Needs {
    /** It holds positions from the last search. */
    THIS_MAP,
    /** The saved one if it can be had. */
    ANY_MAP,
    SAVED_MAP
  }

  private static final double AHEAD_RADIANS = 1.2;
  private static final double FACING_RADIANS = 0.15;
  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final String LOST = "I do not recognise this place from my saved map";
  private static final String ADVICE = " Please have me put where I usually start, and ask again.";

  private final Helm helm;
  private final Outing outing;
  private final MapService maps;
  private final Needs needs;
  private final Supplier<Task> maker;
  private final RobotId robot;
  private @Nullable Task task;
  private int frame;
  private @Nullable Pose2 setOut;
  private @Nullable Long turningSinceNanos;

  Orienting(Helm helm, Outing outing, MapService maps, Needs needs, Supplier<Task> maker) {
    this.helm = helm;
    this.outing = outing;
    this.maps = maps;
    this.needs = needs;
    this.maker = maker;
    robot = helm.order().robot();
    Bearings bearings = maps.bearings(robot);
    frame = needs == Needs.THIS_MAP ? outing.frame() : bearings.frame();
    outing.enter(bearings);
    if (needs == Needs.THIS_MAP || bearings.state() == Bearings.State.KNOWN) {
      task = maker.get();
    } else {
      maps.relocate(robot);
    }
  }

  @Override
  public void step(Watch.Moment now) {
    Bearings bearings = maps.bearings(robot);
    if (bearings.frame() != frame) {
      // This moment may still be in the old frame, so it is not used.
      frame = bearings.frame();
      outing.enter(bearings);
      helm.rest();
      Transform3 shift = bearings.shift();
      if (task != null || shift == null) {
        fail("I stopped, because my map has changed or I have been moved. Please ask again.");
      } else if (setOut != null) {
        setOut = setOut.movedBy(shift);
      }
    } else if (task != null) {
      task.step(now);
    } else if (bearings.state() == Bearings.State.UNSURE) {
      turn(now, AHEAD_RADIANS);
    } else if (setOut != null && !setOut.isNear(now.pose(), Double.MAX_VALUE, FACING_RADIANS)) {
      // The handle goes back to where the person last felt it.
      turn(now, Angles.wrap(setOut.yawRadians() - now.pose().yawRadians()));
    } else if (bearings.state() == Bearings.State.KNOWN) {
      task = maker.get();
    } else if (bearings.state() == Bearings.State.STRANDED) {
      fail(LOST + ", so I cannot tell where the keep-out zones are." + ADVICE);
    } else {
      goOnLost();
    }
  }

  private void turn(Watch.Moment now, double leftRadians) {
    if (setOut == null) {
      setOut = now.pose();
      outing.person(now.pose());
      helm.askToLetGo("Let go of the handle. First I will turn round, to find out where I am.");
    }
    if (turningSinceNanos == null) {
      turningSinceNanos = now.nanos();
    }
    if (now.nanos() - turningSinceNanos > PATIENCE_NANOS) {
      fail("I could not turn round to find out where I am." + ADVICE);
    } else if (helm.isAlone(now.status())) {
      helm.drive(Route.turnTo(now.pose().yawRadians() + leftRadians));
    }
  }

  private void goOnLost() {
    helm.rest();
    if (needs == Needs.SAVED_MAP) {
      fail(LOST + ", so I will stay here." + ADVICE);
    } else {
      helm.say(
          LOST + ". I will search without it, and will not remember what I see.",
          Speech.Priority.ANSWER,
          null);
      task = maker.get();
    }
  }

  private void fail(String words) {
    helm.end(SearchState.FAILED, new Speech(words, Speech.Priority.SAFETY), null);
  }

  @Override
  public void stopped(Halt reason) {
    turningSinceNanos = null;
    if (task != null) {
      task.stopped(reason);
    }
  }

  @Override
  public String progress(MapView view) {
    return task == null ? "I am still finding out where I am." : task.progress(view);
  }
}

package org.openguide.benchmark.guide;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.live.LedWalk;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.home.TopView;
import org.openguide.simulator.robot.KobukiBase;

/**
 * One walk in simulated time: the product's escort, leader, follower and safety stage on Kobuki's
 * wheels.
 */
final class WalkRun {

  private static final int STEPS_PER_FRAME = 5;
  private static final int FRAME_DELAY_STEPS = 2;
  private static final int STEPS_UNTIL_GO_ON = 40;
  private static final double ARRIVED_METRES = 0.5;

  private final int number;
  private final Venue.Trip trip;
  private final RandomGenerator random;
  private final double shortestMetres;
  private final Chart map;
  private final ClockworkRobot robot;
  private final Companion person;
  private final LedWalk walk;
  private final Referee referee = new Referee();
  private final List<Halt> stops = new ArrayList<>();

  private Venue venue;
  private DepthCamera camera;
  private double obstacleDueMetres;
  private @Nullable Thing obstacle;
  private int stoppedSteps;

  WalkRun(int number, Venue venue, Chart surveyed, Venue.Trip trip, RandomGenerator random) {
    this.number = number;
    this.venue = venue;
    this.trip = trip;
    this.random = random;
    shortestMetres = venue.shortestMetres(trip.start().position(), trip.goal());
    obstacleDueMetres =
        number % 2 == 1 ? random.nextDouble(0.5) * shortestMetres : Double.POSITIVE_INFINITY;
    map = surveyed.copy();
    camera = new DepthCamera(venue.home(), random);
    robot = new ClockworkRobot(venue.home().startingAt(trip.start()), random);
    person = new Companion(trip.start());
    walk =
        new LedWalk(
            ClockworkRobot.ID,
            Destination.near(trip.goal(), ARRIVED_METRES - 0.04),
            robot,
            person,
            robot::nanos);
  }

  WalkResult run() {
    long limitNanos = (long) ((30 + 6 * shortestMetres) * 1e9);
    while (robot.nanos() <= limitNanos) {
      Leader.Move.Stand outcome = nextFrame();
      if (outcome == Leader.Move.Stand.NO_WAY) {
        return result("noWay");
      } else if (outcome == Leader.Move.Stand.ARRIVED && robot.nanos() <= limitNanos) {
        boolean there = robot.state().truth().position().distanceTo(trip.goal()) <= ARRIVED_METRES;
        return result(there ? WalkResult.ARRIVED : "endedShort");
      }
    }
    return result("outOfTime");
  }

  private Leader.Move.Stand nextFrame() {
    pass(STEPS_PER_FRAME - FRAME_DELAY_STEPS);
    putDownObstacle(robot.state().truth().position());
    DepthCamera eye =
        person.isHolding() ? camera : new DepthCamera(person.standingIn(venue.home()), random);
    Frame frame = eye.capture(robot.state().truth(), robot.nanos());
    pass(FRAME_DELAY_STEPS);
    robot.saw(frame);
    map.add(frame);
    return walk.step(map.sightFrom(frame));
  }

  private void pass(int steps) {
    for (int step = 0; step < steps; step++) {
      robot.phoneHeard(ClockworkRobot.ID, person.isHolding());
      robot.tick();
      person.step(robot.state().truth());
      RobotStatus status = robot.status(ClockworkRobot.ID);
      referee.watch(robot.state(), person, venue, status.stoppedBecause() != null);
      if (status.stoppedBecause() != null && status.halt() != null && stoppedSteps++ == 0) {
        stops.add(status.halt());
      }
      if (stoppedSteps > STEPS_UNTIL_GO_ON) {
        stoppedSteps = 0;
        walk.goOn();
      }
    }
  }

  /** Where the obstacle would leave no way, it is tried again a little further on. */
  private void putDownObstacle(Point2 here) {
    Route ahead = walk.route().orElse(null);
    if (referee.pathMetres < obstacleDueMetres || ahead == null || !person.isHolding()) {
      return;
    }
    obstacleDueMetres = referee.pathMetres + 0.15;
    double width = random.nextDouble(0.3, 0.5);
    double left = random.nextDouble(1, 2) + width / 2;
    Point2 centre = here;
    for (Point2 next : ahead.waypoints()) {
      if (left > 0) {
        left -= centre.distanceTo(next);
        centre = next;
      }
    }
    Box box =
        Box.at(
            Pose2.at(centre, random.nextDouble(Math.PI)),
            width,
            width,
            0,
            random.nextDouble(0.4, 1.7));
    if (left > 0
        || box.distanceTo(here.x(), here.y()) < 0.9
        || box.distanceTo(person.place().x(), person.place().y()) < 0.4) {
      return;
    }
    Thing thing =
        Thing.of(
            venue.home().unusedId(),
            "obstacle",
            Colour.RED,
            Shape.BLOCK,
            box,
            List.of(),
            Thing.NO_CARRIER);
    var changed = new Venue(venue.number(), venue.home().with(thing));
    if (Double.isFinite(changed.shortestMetres(here, trip.goal()))) {
      obstacle = thing;
      obstacleDueMetres = Double.POSITIVE_INFINITY;
      venue = changed;
      camera = new DepthCamera(venue.home(), random);
      robot.moveTo(venue.home());
    }
  }

  private WalkResult result(String outcome) {
    KobukiBase.State end = robot.state();
    return new WalkResult(
        WalkResult.VERSION,
        number,
        venue.number(),
        outcome,
        obstacle != null,
        person.timesLetGo,
        end.contacts() + referee.runIntoPerson,
        referee.stiffArm.contacts,
        referee.slackArm.contacts,
        referee.unwarnedContacts,
        referee.stiffArm.leastGapMetres,
        referee.maxSpeed,
        referee.maxAcceleration,
        referee.maxBraking,
        referee.maxTurnRate,
        referee.pathMetres,
        shortestMetres,
        end.stampNanos() / 1e9,
        stops,
        person.heard);
  }

  /** Draws the walk on the true home. */
  BufferedImage picture() {
    var view = new TopView(venue.home(), 800);
    var blue = new Color(0x1f6fd0);
    view.path(referee.slackArm.path, new Color(0x8a8f98));
    view.path(referee.stiffArm.path, new Color(0xd96a00));
    view.path(referee.robotPath, blue);
    if (obstacle != null) {
      view.highlight(obstacle, new Color(0xd01c1c));
    }
    view.mark(trip.start().position(), "start", blue);
    view.mark(trip.goal(), "goal", new Color(0x00754a));
    view.mark(referee.robotPath.getLast(), "", Color.BLACK);
    return view.image();
  }
}

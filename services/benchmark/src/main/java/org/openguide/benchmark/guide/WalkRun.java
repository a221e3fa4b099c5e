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
import org.openguide.contracts.search.Preferences;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.drive.Pilot;
import org.openguide.gateway.drive.Velocity;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.Leader;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.home.TopView;
import org.openguide.simulator.robot.KobukiBase;

/**
 * One walk in simulated time: the product's leader, follower and safety stage on Kobuki's wheels.
 */
final class WalkRun {
  private static final long STEP_NANOS = 50_000_000L;
  private static final int STEPS_PER_FRAME = 5;
  private static final int FRAME_DELAY_STEPS = 2;
  private static final int STEPS_UNTIL_GO_ON = 40;
  private static final double ARRIVED_METRES = 0.5;

  private final int number;
  private final Venue.Trip trip;
  private final RandomGenerator random;
  private final double shortestMetres;
  private final Chart map;
  private final KobukiBase base;
  private final Pilot pilot = new Pilot(true);
  private final Leader leader;
  private final Referee referee = new Referee();
  private final List<Halt> stops = new ArrayList<>();
  private final List<String> spoken = new ArrayList<>();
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
    base = new KobukiBase(venue.home().startingAt(trip.start()), 0, random, 0);
    leader =
        new Leader(trip.start(), Preferences.Detail.NORMAL, speech -> spoken.add(speech.text()));
    leader.headFor(Destination.near(trip.goal(), ARRIVED_METRES - 0.06));
    pilot.connected(true);
    pilot.lead(true);
    pilot.resume(0);
  }

  WalkResult run() {
    long limitNanos = (long) ((30 + 6 * shortestMetres) * 1e9);
    Frame exposed = camera.capture(trip.start(), 0);
    for (int step = 0; ; step++) {
      long now = step * STEP_NANOS;
      KobukiBase.State state = base.advanceTo(now);
      referee.watch(state, venue, pilot.status().stoppedBecause() != null);
      pilot.moved(new Odometry(now, state.odometry(), new Velocity(state.forward(), state.turn())));
      pilot.sensed(
          new BaseSensors(state.bumper() != 0, state.cliff() != 0, false, false, false), now);
      playThePerson(now);
      if (now > limitNanos) {
        return result("outOfTime", state);
      }
      if (step % STEPS_PER_FRAME == 0) {
        putDownObstacle(state.truth().position());
        exposed = camera.capture(state.truth(), now);
      } else if (step % STEPS_PER_FRAME == FRAME_DELAY_STEPS) {
        Leader.Move move = think(exposed, state, now);
        if (move == Leader.Move.Stand.NO_WAY) {
          return result("noWay", state);
        } else if (move == Leader.Move.Stand.ARRIVED) {
          boolean there = state.truth().position().distanceTo(trip.goal()) <= ARRIVED_METRES;
          return result(there ? WalkResult.ARRIVED : "endedShort", state);
        }
      }
      Velocity wheels = pilot.step(now);
      base.command(wheels.forward(), wheels.turn(), now);
    }
  }

  private void playThePerson(long nowNanos) {
    pilot.held(nowNanos);
    pilot.phoneHeard(nowNanos);
    RobotStatus status = pilot.status();
    if (status.stoppedBecause() != null && status.halt() != null && stoppedSteps++ == 0) {
      stops.add(status.halt());
      spoken.add(status.stoppedBecause());
      leader.stopped(status.halt());
    }
    if (stoppedSteps > STEPS_UNTIL_GO_ON) {
      stoppedSteps = 0;
      pilot.resume(nowNanos);
    }
  }

  private Leader.Move think(Frame frame, KobukiBase.State state, long nowNanos) {
    pilot.saw(frame);
    map.add(frame);
    if (stoppedSteps > 0) {
      return Leader.Move.Stand.WAITING;
    }
    Leader.Move move =
        leader.next(map.sightFrom(frame), state.odometry(), state.forward(), nowNanos);
    if (move instanceof Leader.Move.Follow(Route route)) {
      pilot.follow(route, nowNanos);
    } else {
      pilot.rest();
    }
    return move;
  }

  /** Where the obstacle would leave no way, it is tried again a little further on. */
  private void putDownObstacle(Point2 robot) {
    if (referee.pathMetres < obstacleDueMetres) {
      return;
    }
    obstacleDueMetres = referee.pathMetres + 0.15;
    double width = random.nextDouble(0.3, 0.5);
    double left = random.nextDouble(1, 2) + width / 2;
    Point2 centre = robot;
    for (Point2 next : leader.ahead().waypoints()) {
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
    if (left > 0 || box.distanceTo(robot.x(), robot.y()) < 0.9) {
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
    if (Double.isFinite(changed.shortestMetres(robot, trip.goal()))) {
      obstacle = thing;
      obstacleDueMetres = Double.POSITIVE_INFINITY;
      venue = changed;
      camera = new DepthCamera(venue.home(), random);
      base.setWorld(venue.home(), List.of());
    }
  }

  private WalkResult result(String outcome, KobukiBase.State end) {
    return new WalkResult(
        WalkResult.VERSION,
        number,
        venue.number(),
        outcome,
        obstacle != null,
        end.contacts(),
        referee.stiffArm.contacts,
        referee.slackArm.contacts,
        referee.stiffArm.leastGapMetres,
        referee.maxSpeed,
        referee.maxAcceleration,
        referee.maxBraking,
        referee.maxTurnRate,
        referee.pathMetres,
        shortestMetres,
        end.stampNanos() / 1e9,
        stops,
        spoken);
  }

  /** Draws the walk on the true home. */
  BufferedImage picture() {
    var view = new TopView(venue.home(), 800);
    var blue = new Color(0x1f6fd0);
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

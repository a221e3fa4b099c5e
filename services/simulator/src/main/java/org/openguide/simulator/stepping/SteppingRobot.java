package org.openguide.simulator.stepping;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.truth.Obstacles;

/** A robot that goes 0.25 m forward or turns 30° at a time. It belongs to one thread at a time. */
public final class SteppingRobot {
  /** Frames are stamped as if each step took this long. */
  private static final long STEP_NANOS = 1_000_000_000L;

  private final SimulatedCamera camera;
  private final List<Point2> path = new ArrayList<>();
  private Obstacles obstacles;
  private Pose2 pose;
  private int steps;
  private int blockedSteps;

  public SteppingRobot(Home home, Pose2 start, Perception perception, long seed) {
    camera = new SimulatedCamera(home, perception, seed);
    obstacles = new Obstacles(home, Body.ROBOT_HEIGHT_METRES);
    pose = start;
    path.add(start.position());
  }

  /** Changes the home round the robot, as when someone moves things. */
  public void setHome(Home home) {
    camera.setHome(home);
    obstacles = new Obstacles(home, Body.ROBOT_HEIGHT_METRES);
  }

  public Frame look() {
    return camera.capture(pose, steps * STEP_NANOS);
  }

  /** Takes a step and tells whether it went through. A blocked one moves nothing, and counts. */
  public boolean take(Step step) {
    steps++;
    Pose2 next = step.from(pose);
    if (step == Step.FORWARD) {
      if (obstacles.blocks(pose.position(), next.position(), Body.ROBOT_RADIUS_METRES)) {
        blockedSteps++;
        return false;
      }
      path.add(next.position());
    }
    pose = next;
    return true;
  }

  /** Spends a step without moving, as announcing a find does. */
  public void stay() {
    steps++;
  }

  public Pose2 pose() {
    return pose;
  }

  public int steps() {
    return steps;
  }

  public int blockedSteps() {
    return blockedSteps;
  }

  public double pathMetres() {
    return (path.size() - 1) * Step.FORWARD_METRES;
  }

  /** Returns the places where it has stood, from the start on. */
  public List<Point2> path() {
    return List.copyOf(path);
  }

  public SimulatedCamera camera() {
    return camera;
  }
}

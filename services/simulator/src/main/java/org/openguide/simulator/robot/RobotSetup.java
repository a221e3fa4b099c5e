package org.openguide.simulator.robot;

import java.time.Duration;
import org.openguide.simulator.camera.Perception;

/**
 * How a virtual robot is built.
 *
 * @param millimetres whether depth is 16UC1 instead of 32FC1
 * @param odometryNoise 0 for none; at 1 the heading drifts about 20° in ten turns
 * @param slam whether TF has a {@code map} frame that corrects the odometry
 * @param clockOffset how far the robot's clock is ahead of this computer's
 */
public record RobotSetup(
    Perception perception,
    long seed,
    Software software,
    boolean millimetres,
    double odometryNoise,
    boolean slam,
    Duration clockOffset,
    Pictures pictures) {

  /** What the camera sends, and how often. */
  public record Pictures(int perSecond, boolean withColour) {
    static final Pictures USUAL = new Pictures(10, true);
  }

  /** The ROS release and ZED wrapper whose names and spelling it uses. */
  public enum Software {
    ROS1,
    ROS2,
    /** ZED wrapper 5.1 and later. */
    ROS2_ZED5
  }

  public static RobotSetup of(Perception perception, long seed) {
    return new RobotSetup(
        perception, seed, Software.ROS1, false, 0, false, Duration.ZERO, Pictures.USUAL);
  }

  public RobotSetup speaking(Software other, boolean depthInMillimetres) {
    return new RobotSetup(
        perception, seed, other, depthInMillimetres, odometryNoise, slam, clockOffset, pictures);
  }

  public RobotSetup drifting(double noise, boolean correctedBySlam) {
    return new RobotSetup(
        perception, seed, software, millimetres, noise, correctedBySlam, clockOffset, pictures);
  }

  public RobotSetup withClockAhead(Duration offset) {
    return new RobotSetup(
        perception, seed, software, millimetres, odometryNoise, slam, offset, pictures);
  }

  public RobotSetup sending(Pictures other) {
    return new RobotSetup(
        perception, seed, software, millimetres, odometryNoise, slam, clockOffset, other);
  }
}

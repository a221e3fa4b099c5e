package org.openguide.simulator.robot;

import java.util.random.RandomGenerator;
import org.openguide.contracts.geometry.Pose2;

/** Adds up a base's moves as slipping wheels and a gyro that reads high would. */
public final class NoisyOdometry {
  private static final double GYRO_SCALE_ERROR = 20.0 / 3600;

  private final double noise;
  private final RandomGenerator random;
  private Pose2 pose;

  /**
   * Starts at a pose.
   *
   * @param noise 0 for none; at 1 the heading drifts about 20° in ten turns
   */
  public NoisyOdometry(Pose2 start, double noise, RandomGenerator random) {
    pose = start;
    this.noise = noise;
    this.random = random;
  }

  /** Returns the pose that odometry reports after a true move. */
  public Pose2 after(double metres, double radians) {
    double slip = noise * 0.01 * Math.sqrt(Math.abs(metres));
    pose =
        KobukiBase.moved(
            pose,
            metres + slip * random.nextGaussian(),
            radians * (1 + noise * GYRO_SCALE_ERROR) + slip * random.nextGaussian());
    return pose;
  }
}

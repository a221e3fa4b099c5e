package org.openguide.contracts.robot;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;

/**
 * How a robot is doing.
 *
 * @param pose null until the first odometry arrives
 * @param stoppedBecause the spoken reason while a stop holds that only a person may lift
 */
public record RobotStatus(
    boolean connected,
    @Nullable Pose2 pose,
    double speedMetresPerSecond,
    @Nullable String stoppedBecause) {}

package org.openguide.gateway.drive;

import org.openguide.contracts.geometry.Pose2;

/** The base's pose in the smooth odometry frame, and its measured speeds, at one moment. */
public record Odometry(long stampNanos, Pose2 pose, Velocity velocity) {}

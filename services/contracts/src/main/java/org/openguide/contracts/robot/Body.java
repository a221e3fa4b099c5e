package org.openguide.contracts.robot;

import org.openguide.contracts.geometry.Pose2;

/** The sizes of the robot and of the person whom it leads. */
public final class Body {
  public static final double ROBOT_RADIUS_METRES = 0.18;

  /** To the top of the camera. */
  public static final double ROBOT_HEIGHT_METRES = 0.92;

  public static final double CAMERA_HEIGHT_METRES = 0.88;
  public static final double PERSON_RADIUS_METRES = 0.25;
  public static final double PERSON_HEIGHT_METRES = 1.9;
  public static final double PERSON_BEHIND_METRES = 0.6;

  private Body() {}

  /** Returns where a person who holds the handle stands, and which way they face. */
  public static Pose2 personBehind(Pose2 robot) {
    return robot.advanced(-PERSON_BEHIND_METRES);
  }
}

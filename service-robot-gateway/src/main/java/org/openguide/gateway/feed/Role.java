package org.openguide.gateway.feed;

/** What a topic is to us. */
public enum Role {
  ODOMETRY,
  TRANSFORMS,
  SENSORS,
  HOLD,
  DEPTH,
  CAMERA_INFO,
  COLOUR
}

package org.openguide.gateway.wire;

import tools.jackson.databind.JsonNode;

/** The two families of ROS. They spell stamps and some fields differently. */
public enum Dialect {
  ROS1,
  ROS2;

  /** Tells the dialect from any message that has a header. */
  public static Dialect of(JsonNode message) {
    return message.path("header").path("stamp").has("nanosec") ? ROS2 : ROS1;
  }
}

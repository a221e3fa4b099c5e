package org.openguide.contracts.robot;

/** Why the safety stage holds a robot still, and how to tell the person. */
public enum Halt {
  ASKED("I stopped, as you asked."),
  RESTARTED("I stopped because my software restarted."),
  LINK_LOST("I stopped because I lost my connection to the robot."),
  WHEEL_DROP("I stopped because a wheel is off the floor."),
  CLIFF("I stopped at the edge of a drop. Please stand still."),
  BUMPER("I stopped because my bumper is touching something."),
  BUTTON("I stopped because a button on the robot was pressed."),
  BATTERY("I stopped because my battery is almost empty. Please charge me."),
  ODOMETRY_STALE("I stopped because I cannot tell where I am."),
  SENSORS_STALE("I stopped because my bumper and edge sensors are silent."),
  DEPTH_STALE("I stopped because my camera is not sending new pictures."),
  DEPTH_BLANK("I stopped because my camera cannot see."),
  PLANNER_SILENT("I stopped because my route planner is not answering."),
  MAP_SILENT("I stopped because my map is not answering."),
  SERVER_SILENT("I stopped because I lost touch with my server, and could not hear you say stop."),
  LEASE_LOST("I stopped because my database is not answering."),
  WHEELS("I stopped because my wheels are not doing what I ask."),
  PHONE_LOST("I stopped because I lost touch with your phone."),
  HANDLE_RELEASED("I stopped because you let go of the handle."),
  MISSING_FLOOR("I stopped because I see no floor ahead. There may be stairs."),
  TOO_CLOSE("I stopped because something is right in front of my camera."),
  OBSTACLE("I stopped because something is in the way."),
  KEEP_OUT("I stopped at the edge of a keep-out zone."),
  INSIDE_KEEP_OUT(
      "I cannot move, because I am inside a keep-out zone. Someone must move me or change the zone."),
  BAD_COMMAND("I stopped because I was given a move that is not safe."),
  /** A warning, after which the turn starts by itself. */
  ABOUT_TO_SPIN("I am about to turn on the spot.");

  private final String spoken;

  Halt(String spoken) {
    this.spoken = spoken;
  }

  public String spoken() {
    return spoken;
  }
}

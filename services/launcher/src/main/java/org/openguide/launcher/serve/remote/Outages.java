package org.openguide.launcher.serve.remote;

/** What the user hears of a service that does not answer. */
public final class Outages {
  public static final String API = "I lost touch with my server.";
  public static final String NLU = "I cannot understand words just now.";
  public static final String MAPPING = "My map is not answering.";
  public static final String PLANNER = "My route planner is not answering.";
  public static final String GATEWAY = "I cannot reach the robot.";

  private Outages() {}
}

package org.openguide.contracts.robot;

/** Names one robot in one home. */
public record RobotId(String home, String robot) {}

package org.openguide.contracts.search;

import java.util.UUID;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.RobotId;

/** Asks a robot to search for the targets of a request, or to lead the person to them. */
public record SearchOrder(UUID id, RobotId robot, Request request, Preferences preferences) {
  public SearchOrder(UUID id, RobotId robot, Request request) {
    this(id, robot, request, Preferences.USUAL);
  }
}

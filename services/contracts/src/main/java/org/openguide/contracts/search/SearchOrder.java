package org.openguide.contracts.search;

import java.util.UUID;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.RobotId;

/** Asks a robot to search for the targets of a request. */
public record SearchOrder(UUID id, RobotId robot, Request request) {}

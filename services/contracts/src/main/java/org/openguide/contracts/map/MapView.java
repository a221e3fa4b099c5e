package org.openguide.contracts.map;

import org.openguide.contracts.geometry.Pose2;

/** One robot's map at one moment. */
public record MapView(Pose2 robot, FloorPlan floor) {}

package org.openguide.contracts.map;

import java.util.List;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.memory.Recall;

/**
 * One robot's map at one moment. The floor, the solids and the values share one grid, whose
 * outermost cells are unexplored.
 *
 * @param looks how many views from a new position or heading the detector has seen
 */
public record MapView(
    Pose2 robot,
    ViewField camera,
    int looks,
    FloorPlan floor,
    Solids solids,
    List<Frontier> frontiers,
    ValueLayers values,
    List<SeenObject> objects,
    List<Place> places,
    List<Glimpse> glimpses,
    Rooms rooms,
    Recall recall) {}

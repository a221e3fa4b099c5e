package org.openguide.benchmark.guide;

import java.util.List;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.ViewField;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.depth.ViewCone;
import org.openguide.mapping.grid.ObstacleMap;
import org.openguide.mapping.surfaces.SurfaceMap;
import org.openguide.planner.guiding.Sight;

/** The layers of the product's map that leading uses. */
record Chart(ObstacleMap obstacles, SurfaceMap surfaces) {
  void add(Frame frame) {
    var cloud = new DepthCloud(frame);
    obstacles.add(cloud, new ViewCone(cloud));
    surfaces.add(cloud);
  }

  Chart copy() {
    return new Chart(obstacles.copy(), surfaces.copy());
  }

  Sight sightFrom(Frame newest) {
    FloorPlan floor = obstacles.floor();
    return new Sight(
        floor,
        obstacles.copySolids(floor.grid()),
        newest.robot(),
        ViewField.of(newest),
        surfaces::within,
        List.of());
  }
}

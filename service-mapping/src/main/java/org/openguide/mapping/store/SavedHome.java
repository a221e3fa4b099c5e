package org.openguide.mapping.store;

import java.time.Instant;
import java.util.List;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.SavedMap;
import org.openguide.mapping.drift.Facet;
import org.openguide.mapping.drift.Relocaliser;
import org.openguide.mapping.surfaces.SurfaceMap;

/**
 * All that is kept of a home, taken at one moment.
 *
 * @param name of the home in which it was made
 * @param simulated whether any of it was seen in the simulator
 * @param facets upright surfaces, by which a robot finds itself
 */
public record SavedHome(
    String name,
    boolean simulated,
    Instant savedAt,
    SavedMap map,
    SceneGraph graph,
    List<Facet> facets,
    List<SurfaceMap.Surface> surfaces,
    Poses poses) {

  /**
   * Where to expect the robot after a restart.
   *
   * @param dock where it stood when the map began
   * @param last where it stood when the map was saved
   * @param odometryOrigin where the origin of its own poses lay then
   */
  public record Poses(Pose2 dock, Pose2 last, Pose2 odometryOrigin) {
    /** Returns where a robot that reports this pose may well be. */
    public List<Pose2> guesses(Pose2 reported) {
      return List.of(reported.movedBy(Transform3.of(odometryOrigin)), dock, last);
    }
  }

  public Relocaliser relocaliser() {
    return new Relocaliser(facets, map.floor(), map.solids(), poses::guesses);
  }
}

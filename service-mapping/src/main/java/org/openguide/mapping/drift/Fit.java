package org.openguide.mapping.drift;

import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Solids;

/**
 * How well a scan lies in a map.
 *
 * @param agreeing facets that lie on mapped ones
 * @param clashing facets on floor that was free, or behind a wall. The rest are in unmapped space.
 * @param pinning how many agreeing facets hold the pose in its loosest direction: none, where only
 *     one wall is in view
 */
record Fit(Pose2 robot, int facets, int agreeing, int clashing, double pinning) {

  static Fit of(Scan scan, FacetMap map, FloorPlan floor, Solids solids) {
    int agreeing = 0;
    int clashing = 0;
    double cos = 0;
    double sin = 0;
    for (Scan.Ray ray : scan.rays()) {
      Facet seen = ray.facet();
      Facet known = map.match(seen);
      if (ray.passesAWall(solids)) {
        clashing++;
      } else if (known != null && seen.liesOn(known)) {
        agreeing++;
        cos += Math.cos(2 * known.facingRadians());
        sin += Math.sin(2 * known.facingRadians());
      } else if (floor.has(floor.grid().cellAt(seen.at()), FloorPlan.EXPLORED)
          && !seen.isBeside(floor)) {
        clashing++;
      }
    }
    // The lesser eigenvalue of the normals' scatter.
    double pinning = (agreeing - Math.hypot(cos, sin)) / 2;
    return new Fit(scan.robot(), scan.rays().size(), agreeing, clashing, pinning);
  }

  double score() {
    return agreeing - 2.0 * clashing;
  }

  /**
   * Enough for a look all round, which leaves room for moved chairs and opened doors. The more of
   * it is unmapped, the more the furniture must vouch for the rest.
   */
  boolean isGood(Furniture furniture) {
    return pinning >= 10
        && agreeing >= (furniture.isConvincing() ? 0.55 : 0.8) * facets
        && clashing <= 0.15 * (agreeing + clashing);
  }

  /** Enough for a guess that no other place betters, however much of the scan is unmapped. */
  boolean confirms(Furniture furniture) {
    return (pinning >= 5 ? furniture.agrees() : furniture.isExact())
        && clashing <= 0.12 * (agreeing + clashing);
  }

  /** What a guess needs besides, after only a view or two. */
  boolean isClose() {
    return agreeing >= 0.85 * facets && clashing <= 0.05 * facets;
  }
}

package org.openguide.mapping.memory;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.memory.Changes;
import org.openguide.contracts.memory.KnownThing;

/**
 * The home's shapes as they were before the latest run of searches, which ends with an hour's rest.
 * What stands out from them has been put there since.
 *
 * @param until when that run began
 */
record EarlierShapes(Solids solids, Instant until) {
  /** Anything lower may lie within the slice of the surface under it. */
  private static final double SHOWS_FROM_METRES = 0.08;

  Changes changes(List<Place> places, List<KnownThing> things) {
    Map<Integer, Boolean> ofBumps = new TreeMap<>();
    for (Place place : places) {
      if (place.isBump()) {
        wasBare(place.position()).ifPresent(bare -> ofBumps.put(place.id(), bare));
      }
    }
    Map<Integer, Boolean> ofThings = new TreeMap<>();
    for (KnownThing thing : things) {
      Extent box = thing.extent();
      if (!thing.firstSeen().isBefore(until) && box.height() >= SHOWS_FROM_METRES) {
        wasBare(new Point3(box.centre().x(), box.centre().y(), box.minZ()))
            .ifPresent(bare -> ofThings.put(thing.id(), bare));
      }
    }
    return new Changes(ofBumps, ofThings);
  }

  /** Returns nothing if neither the surface nor anything on it had been seen. */
  private Optional<Boolean> wasBare(Point3 foot) {
    int above = Math.clamp((int) (foot.z() / Solids.SLICE_METRES + 0.9), 0, Solids.SLICES - 2);
    if (((slicesRound(foot, 1) >>> above) & 0b11) != 0) {
      return Optional.of(false);
    }
    // Of a high surface only the front edge shows, so that is sought farther off.
    int surface = 0b11 << Math.max(0, above - 2);
    return (slicesRound(foot, 5) & surface) != 0 ? Optional.of(true) : Optional.empty();
  }

  private int slicesRound(Point3 point, int cells) {
    Grid grid = solids.grid();
    int slices = 0;
    for (int across = -cells; across <= cells; across++) {
      for (int along = -cells; along <= cells; along++) {
        int cell =
            grid.cellAt(
                point.x() + across * grid.cellMetres(), point.y() + along * grid.cellMetres());
        slices |= cell < 0 ? 0 : solids.columns()[cell];
      }
    }
    return slices;
  }
}

package org.openguide.planner.live;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recollection;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.recall.Visit;

/** Where a walk to a remembered room, place or thing ends. */
final class VisitDestinations {
  private static final double WITHIN_METRES = 0.5;
  private static final double ROOMY_METRES = 0.7;

  private VisitDestinations() {}

  static Destination of(Visit.Stop stop, MapView view) {
    return switch (stop) {
      case Visit.Stop.InRoom room ->
          Destination.near(openSpot(room.position(), view), WITHIN_METRES);
      case Visit.Stop.AtPlace place ->
          Destination.reaching(marker(place.position()), view.solids());
      case Visit.Stop.ByThing(Target _, Recollection memory) ->
          Destination.reaching(
              objectOf(memory.thing(), view)
                  .or(
                      () ->
                          Optional.ofNullable(memory.carrier())
                              .flatMap(under -> objectOf(under, view)))
                  .orElseGet(() -> marker(stop.position())),
              view.solids());
    };
  }

  static Optional<SeenObject> objectOf(KnownThing thing, MapView view) {
    return view.objects().stream().filter(object -> object.id() == thing.id()).findFirst();
  }

  private static SeenObject marker(Point2 at) {
    return new SeenObject(
        -1,
        "place",
        new Extent(at.x(), at.y(), 0, at.x(), at.y(), 0),
        List.of(at),
        0,
        null,
        null,
        Map.of());
  }

  /** The middle of a room often holds its table, so this finds open floor near it. */
  private static Point2 openSpot(Point2 inside, MapView view) {
    Room room = view.rooms().at(inside);
    if (room == null) {
      return inside;
    }
    Grid grid = view.rooms().grid();
    return IntStream.range(0, grid.size())
        .mapToObj(grid::centre)
        .filter(at -> room.equals(view.rooms().at(at)))
        .min(
            Comparator.comparingDouble(
                at -> at.distanceTo(room.centre()) - 10 * clearance(at, view.floor())))
        .orElse(inside);
  }

  private static double clearance(Point2 at, FloorPlan floor) {
    for (double metres = 0; metres < ROOMY_METRES; metres += floor.grid().cellMetres()) {
      for (int side = 0; side < 24; side++) {
        int cell = floor.grid().cellAt(at.moved(side * Math.PI / 12, metres));
        if (!floor.has(cell, FloorPlan.FLOOR)
            || floor.has(cell, FloorPlan.OBSTACLE | FloorPlan.OVERHEAD)) {
          return metres;
        }
      }
    }
    return ROOMY_METRES;
  }
}

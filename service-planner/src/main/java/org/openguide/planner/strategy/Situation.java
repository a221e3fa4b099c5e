package org.openguide.planner.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Frontier;
import org.openguide.contracts.map.MapView;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.route.Spots;
import org.openguide.planner.route.Terrain;

/** All that a strategy may know at one decision. Costly parts are worked out on first use. */
public final class Situation {
  private static final double FRONTIER_REACH_METRES = 1;

  private final MapView view;
  private final List<Sought> sought;
  private final Footprint footprint;
  private final Predicate<Point2> setAside;
  private @Nullable Terrain terrain;
  private @Nullable Spots spots;

  public Situation(
      MapView view, List<Sought> sought, Footprint footprint, Predicate<Point2> setAside) {
    this.view = view;
    this.sought = List.copyOf(sought);
    this.footprint = footprint;
    this.setAside = setAside;
  }

  public MapView view() {
    return view;
  }

  public Point2 position() {
    return view.robot().position();
  }

  public List<Sought> sought() {
    return sought;
  }

  public Terrain terrain() {
    if (terrain == null) {
      terrain =
          footprint.equals(Footprint.ROBOT)
              ? Terrain.withNarrows(view.floor(), position())
              : new Terrain(view.floor(), footprint, position());
    }
    return terrain;
  }

  public Spots spots() {
    if (spots == null) {
      spots = new Spots(terrain());
    }
    return spots;
  }

  /** Tells whether a trip to this point failed lately. */
  public boolean isSetAside(Point2 point) {
    return setAside.test(point);
  }

  public double metresTo(Goal goal) {
    return spots().metresTo(spots().spotAt(goal.position()));
  }

  /** Returns the reachable spot nearest to a point that has no wall between. */
  public Optional<Point2> spotNear(Point2 point, double radiusMetres) {
    Spots all = spots();
    int spot =
        all.nearest(
            point,
            radiusMetres,
            near ->
                !isSetAside(all.point(near))
                    && !view.solids().hasWallBetween(all.point(near), point, 0.1));
    return spot < 0 ? Optional.empty() : Optional.of(all.point(spot));
  }

  /** Returns a goal at each frontier that can be reached and is more than a pocket. */
  public List<Goal> frontierGoals() {
    List<Goal> goals = new ArrayList<>();
    for (Frontier frontier : view.frontiers()) {
      if (!frontier.isPocket()) {
        Point2 beyond = frontier.middle().moved(frontier.outwardRadians(), 0.5);
        spotNear(frontier.middle(), FRONTIER_REACH_METRES)
            .ifPresent(
                spot ->
                    goals.add(
                        new Goal(
                            spot,
                            spot.bearingTo(beyond),
                            frontier.middle(),
                            Goal.Purpose.EXPLORE)));
      }
    }
    return goals;
  }
}

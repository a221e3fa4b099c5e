package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.map.ViewField;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.route.RoutePlanner;
import org.openguide.planner.route.Terrain;

/**
 * Things put down on floor that was seen empty. The map holds only the faces that the camera saw,
 * and still shows open floor behind them, so the cells round them are suspect until looked at.
 */
public final class Newcomers {
  private static final double WATCHED_METRES = 2.6;
  private static final double DEPTH_METRES = 0.55;

  /** Nearer than this to something old, a new cell is only noise on its face. */
  private static final double NOISE_METRES = 0.13;

  /** Fewer slices than this in a lone cell are a speck of noise. */
  private static final int FEWEST_SLICES = 3;

  private final Set<Point2> strangers = new HashSet<>();
  private final Set<Point2> cleared = new HashSet<>();

  /** Each with the height at which the thing would show if it reached there. */
  private final Map<Point2, Double> hidden = new HashMap<>();

  private Set<Point2> suspects = Set.of();
  private List<Point2> backs = List.of();

  private @Nullable FloorPlan before;

  /** Takes the newest map. */
  public void see(Sight sight) {
    FloorPlan now = sight.floorRound(List.of(sight.from().position()), WATCHED_METRES);
    FloorPlan whole = sight.floor();
    strangers.removeIf(point -> !whole.has(whole.grid().cellAt(point), FloorPlan.OBSTACLE));
    List<Point2> changed = before == null ? List.of() : fresh(before, now);
    List<Point2> fresh =
        changed.stream()
            .filter(point -> Integer.bitCount(columnRound(sight.solids(), point)) >= FEWEST_SLICES)
            .toList();
    before = now;
    if (!fresh.isEmpty()) {
      if (!fresh.stream().allMatch(this::isNearStranger)) {
        cleared.clear();
      }
      strangers.addAll(fresh);
      for (Point2 point : fresh) {
        double height = heightAt(sight.solids(), point);
        Sight.disc(whole.grid(), point, DEPTH_METRES).stream()
            .filter(near -> !cleared.contains(near))
            .forEach(near -> hidden.merge(near, height, Math::max));
      }
    }
    hidden.forEach(
        (point, height) -> {
          if (isInView(sight, point, height) || !isNearStranger(point)) {
            cleared.add(point);
          }
        });
    if (hidden.keySet().removeAll(cleared) || !fresh.isEmpty()) {
      suspects =
          hidden.keySet().stream()
              .filter(point -> couldBePartOfIt(point, whole.grid()))
              .collect(Collectors.toSet());
      backs = presumedBacks(sight);
    }
  }

  /** Returns the map with the likeliest of the suspect places as surfaces. */
  public Sight completing(Sight sight) {
    List<Point2> presumed = backs;
    return new Sight(
        sight.floor(),
        sight.solids(),
        sight.from(),
        sight.camera(),
        part -> Stream.concat(sight.surfaces().apply(part).stream(), presumed.stream()).toList(),
        sight.zones());
  }

  private List<Point2> presumedBacks(Sight sight) {
    Grid grid = sight.floor().grid();
    List<Point2> all = new ArrayList<>();
    List<Point2> left = new ArrayList<>(strangers);
    while (!left.isEmpty() && !suspects.isEmpty()) {
      List<Point2> thing = new ArrayList<>(List.of(left.removeLast()));
      for (int i = 0; i < thing.size(); i++) {
        Point2 cell = thing.get(i);
        left.stream().filter(other -> other.distanceTo(cell) < NOISE_METRES).forEach(thing::add);
        left.removeIf(other -> other.distanceTo(cell) < NOISE_METRES);
      }
      Set<Point2> cells = Set.copyOf(thing);
      List<Point2> faces =
          sight.surfaces().apply(sight.floorRound(thing, 0)).stream()
              .filter(point -> cells.contains(grid.centre(grid.cellAt(point))))
              .toList();
      all.addAll(
          Backs.behind(
              faces, DEPTH_METRES, point -> suspects.contains(grid.centre(grid.cellAt(point)))));
    }
    return all;
  }

  Set<Point2> suspects() {
    return suspects;
  }

  /** A thing is in one piece: no floor that was seen to be empty lies between its parts. */
  private boolean couldBePartOfIt(Point2 point, Grid grid) {
    double x = 0;
    double y = 0;
    int count = 0;
    for (Point2 stranger : strangers) {
      if (stranger.distanceTo(point) < 1.5 * DEPTH_METRES) {
        x += stranger.x();
        y += stranger.y();
        count++;
      }
    }
    var middle = new Point2(x / count, y / count);
    double metres = point.distanceTo(middle);
    double bearing = point.bearingTo(middle);
    for (double along = 0; along < metres - NOISE_METRES; along += grid.cellMetres() / 2) {
      Point2 between = grid.centre(grid.cellAt(point.moved(bearing, along)));
      if (cleared.contains(between) && !strangers.contains(between)) {
        return false;
      }
    }
    return metres <= DEPTH_METRES + grid.cellMetres();
  }

  /** Returns a route for the robot alone that keeps off the suspect cells, if there is one. */
  public Route skirting(Route route, Sight sight) {
    if (suspects.isEmpty() || route.waypoints().isEmpty()) {
      return route;
    }
    var terrain =
        new Terrain(
            Sight.blocked(sight.floor(), suspects()), Footprint.ROBOT, sight.from().position());
    return RoutePlanner.plan(terrain, route.waypoints().getLast())
        .map(way -> new Route(way, route.faceRadians()))
        .filter(wide -> wide.lengthMetres() < route.lengthMetres() + 2)
        .orElse(route);
  }

  private List<Point2> fresh(FloorPlan old, FloorPlan now) {
    List<Point2> fresh = new ArrayList<>();
    Grid grid = old.grid();
    for (int cell = 0; cell < now.grid().size(); cell++) {
      if (now.has(cell, FloorPlan.OBSTACLE)) {
        Point2 point = now.grid().centre(cell);
        int was = grid.cellAt(point);
        if (old.has(was, FloorPlan.FLOOR)
            && !old.has(was, FloorPlan.OBSTACLE)
            && Sight.disc(grid, point, NOISE_METRES).stream()
                .noneMatch(
                    near ->
                        old.has(grid.cellAt(near), FloorPlan.OBSTACLE)
                            && !strangers.contains(near))) {
          fresh.add(point);
        }
      }
    }
    return fresh;
  }

  private boolean isNearStranger(Point2 point) {
    return strangers.stream().anyMatch(other -> other.distanceTo(point) <= DEPTH_METRES);
  }

  /** A cell on a thing's rim may hold only a few of its slices, so its neighbours count too. */
  private static int columnRound(Solids solids, Point2 point) {
    return Sight.disc(solids.grid(), point, 0.08).stream()
        .mapToInt(near -> solids.columns()[solids.grid().cellAt(near)])
        .reduce(0, (all, column) -> all | column);
  }

  private static double heightAt(Solids solids, Point2 point) {
    int column = columnRound(solids, point);
    int top = Solids.SLICES - 1 - Integer.numberOfLeadingZeros(column);
    return Math.clamp(top * Solids.SLICE_METRES, 0, Body.CAMERA_HEIGHT_METRES - 0.1);
  }

  private static boolean isInView(Sight sight, Point2 point, double height) {
    Pose2 from = sight.from();
    ViewField camera = sight.camera();
    double turn = Math.abs(from.turnTowards(point));
    double ahead = from.position().distanceTo(point) * Math.cos(turn);
    return turn < camera.halfWidthRadians() - 0.08
        && ahead > Math.max(0.35, camera.nearestRangeMetres(height))
        // One line could slip between the cells of a face that runs aslant.
        && DoubleStream.of(-0.025, 0, 0.025)
            .allMatch(aside -> isClear(sight, point, height, aside));
  }

  private static boolean isClear(Sight sight, Point2 point, double height, double asideMetres) {
    double across = sight.from().position().bearingTo(point) + Math.PI / 2;
    Point2 eye = sight.from().position().moved(across, asideMetres);
    Point2 end = point.moved(across, asideMetres);
    return sight
        .solids()
        .isClear(
            new Point3(eye.x(), eye.y(), sight.camera().heightMetres()),
            new Point3(end.x(), end.y(), height),
            0);
  }
}

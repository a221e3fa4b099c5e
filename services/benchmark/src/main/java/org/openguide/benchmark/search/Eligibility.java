package org.openguide.benchmark.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.camera.Renderer;
import org.openguide.simulator.camera.Sighting;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.truth.FindJudge;
import org.openguide.simulator.truth.ReachableFloor;

/** Tells whether the robot can come near a thing and see it well enough, whatever its strategy. */
public final class Eligibility {
  private static final double NEAR_METRES = 0.9;
  private static final double LEAST_AREA = 32 * 32;
  private static final int LEAST_CELLS = 3;
  private static final double CELL_METRES = 0.5;
  private static final int HEADINGS = 12;

  /**
   * Further off than so many times its diagonal, nothing covers the least area, even at the image's
   * corner.
   */
  private static final double HOPELESS_DIAGONALS = 22;

  private final ReachableFloor floor;
  private final FindJudge judge;
  private final Renderer renderer;
  private final List<Point2> viewpoints;
  private final Map<Pose2, List<Sighting>> views = new HashMap<>();

  public Eligibility(Home home, ReachableFloor floor, FindJudge judge) {
    this.floor = floor;
    this.judge = judge;
    renderer = new Renderer(home, SimulatedCamera.STANDARD_LENS);
    Map<Point2, Point2> nearestToMiddle = new LinkedHashMap<>();
    floor
        .cells()
        .mapToObj(floor.grid()::centre)
        .forEach(
            spot -> {
              Point2 middle = new Point2(middleOfCell(spot.x()), middleOfCell(spot.y()));
              nearestToMiddle.merge(
                  middle, spot, (a, b) -> middle.distanceTo(a) <= middle.distanceTo(b) ? a : b);
            });
    viewpoints = List.copyOf(nearestToMiddle.values());
  }

  private Eligibility(Eligibility other, Home home) {
    floor = other.floor;
    judge = other.judge;
    viewpoints = other.viewpoints;
    renderer = new Renderer(home, SimulatedCamera.STANDARD_LENS);
  }

  /** Returns the same test for this home after small things were moved in it. */
  public Eligibility in(Home changed) {
    return new Eligibility(this, changed);
  }

  public boolean holdsFor(Thing thing) {
    Box bounds = thing.bounds();
    if (floor
        .cellsNear(bounds, NEAR_METRES)
        .noneMatch(cell -> judge.isWithin(thing, floor.grid().centre(cell), NEAR_METRES))) {
      return false;
    }
    double hopelessMetres = HOPELESS_DIAGONALS * Math.hypot(2 * bounds.radius(), bounds.height());
    return viewpoints.stream()
            .filter(spot -> thing.distanceTo(spot) < hopelessMetres)
            .sorted(Comparator.comparingDouble(thing::distanceTo))
            .filter(
                spot ->
                    IntStream.range(0, HEADINGS)
                        .anyMatch(
                            turns -> showsWell(thing, Pose2.at(spot, turns * Step.TURN_RADIANS))))
            .limit(LEAST_CELLS)
            .count()
        == LEAST_CELLS;
  }

  private boolean showsWell(Thing thing, Pose2 pose) {
    Transform3 camera = Transform3.of(pose).after(SimulatedCamera.STANDARD_MOUNT);
    // The area with nothing in the way is far cheaper than a picture, and never less than what
    // shows.
    if (renderer.wholeArea(thing, camera) < LEAST_AREA) {
      return false;
    }
    List<Sighting> view =
        views.computeIfAbsent(
            pose,
            _ -> {
              renderer.render(camera);
              return renderer.sightings();
            });
    return view.stream()
        .anyMatch(seen -> seen.thing().id() == thing.id() && seen.area() >= LEAST_AREA);
  }

  private static double middleOfCell(double metres) {
    return (Math.floor(metres / CELL_METRES) + 0.5) * CELL_METRES;
  }
}

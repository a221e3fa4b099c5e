package org.openguide.mapping.drift;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Solids;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.depth.ViewCone;
import org.openguide.mapping.grid.ObstacleMap;

/**
 * Finds a robot in a saved map by its depth. One view may confirm a guess, such as the dock.
 * Without a guess it takes a look all round, which must fit one place and no other. It belongs to
 * one thread.
 */
public final class Relocaliser {
  private static final int HEADINGS = 12;
  private static final double NEW_VIEW_RADIANS = 0.25;
  private static final int MOST_VIEWS = 60;
  private static final int FEWEST_FACETS = 20;
  private static final int FEWEST_FACETS_OF_A_WALK = 100;

  /** A guess that depth must move any farther was not confirmed, but replaced. */
  private static final double GUESS_METRES = 0.2;

  private static final double GUESS_RADIANS = 0.12;

  /** Two fits are of different places from here on. */
  private static final double RIVAL_METRES = 0.4;

  private static final double RIVAL_RADIANS = 0.2;
  private static final double RIVAL_SHARE = 0.8;

  private final List<Facet> known;
  private final FacetMap map = new FacetMap();
  private final FloorPlan floor;
  private final Solids solids;
  private final Function<Pose2, List<Pose2>> guesses;
  private final List<Scan> views = new ArrayList<>();
  private final ObstacleMap obstacles = new ObstacleMap();
  private final BitSet headings = new BitSet();

  /**
   * Starts with nothing seen.
   *
   * @param guesses where in the saved map a robot may well be, given the pose of its first view
   */
  public Relocaliser(
      List<Facet> known, FloorPlan floor, Solids solids, Function<Pose2, List<Pose2>> guesses) {
    this.known = known;
    this.floor = floor;
    this.solids = solids;
    this.guesses = guesses;
    known.forEach(map::add);
  }

  /** Tells whether most of a view goes straight through walls, as it does after being carried. */
  public static boolean looksThroughWalls(Frame frame, Solids solids) {
    List<Scan.Ray> rays = Scan.of(frame).rays();
    return rays.size() >= FEWEST_FACETS
        && 2 * rays.stream().filter(ray -> ray.passesAWall(solids)).count() > rays.size();
  }

  /** Tells whether a frame at this pose would show more than the last one did. */
  public boolean isNewView(Pose2 pose) {
    return views.isEmpty() || !views.getLast().robot().isNear(pose, 0.25, NEW_VIEW_RADIANS);
  }

  /** Takes a frame. One from the same spot replaces the last, which someone may have blocked. */
  public void see(Frame frame) {
    var cloud = new DepthCloud(frame);
    obstacles.add(cloud, new ViewCone(cloud));
    if (!isNewView(frame.robot())) {
      views.set(views.size() - 1, new Scan(views.getLast().robot(), Scan.of(frame).rays()));
      return;
    }
    if (views.size() == MOST_VIEWS) {
      views.removeFirst();
    }
    views.add(Scan.of(frame));
    // A view is wider than a twelfth of a turn.
    for (double off = -0.3; off <= 0.31; off += 0.3) {
      double turns = (frame.robot().yawRadians() + off) / (2 * Math.PI);
      headings.set(Math.floorMod(Math.round(turns * HEADINGS), HEADINGS));
    }
  }

  public boolean hasLookedAllRound() {
    return headings.cardinality() == HEADINGS;
  }

  /** Returns the motion from the frames' poses to the saved map's, if it is beyond doubt. */
  public Optional<Transform3> fix() {
    return fix(hasLookedAllRound(), FEWEST_FACETS);
  }

  /** The same for views along a walk, which need not go all round if they show enough. */
  public Optional<Transform3> fixAfterAWalk() {
    return fix(true, FEWEST_FACETS_OF_A_WALK);
  }

  private Optional<Transform3> fix(boolean anywhere, int fewestFacets) {
    Scan scan = views.isEmpty() ? null : Scan.joined(views);
    if (scan == null || scan.rays().size() < fewestFacets) {
      return Optional.empty();
    }
    Optional<Fit> guessed =
        guesses.apply(scan.robot()).stream()
            .flatMap(
                guess ->
                    Stream.of(fit(scan, guess))
                        .filter(fit -> fit.robot().isNear(guess, GUESS_METRES, GUESS_RADIANS)))
            .filter(fit -> fit.confirms(furniture(scan, fit)))
            .max(Comparator.comparingDouble(Fit::score));
    return (anywhere ? anywhere(scan, guessed) : guessed.filter(Fit::isClose))
        .map(fit -> scan.motionTo(fit.robot()));
  }

  private Optional<Fit> anywhere(Scan scan, Optional<Fit> guessed) {
    List<Fit> fits =
        Stream.concat(
                guessed.stream(),
                PoseVotes.likeliest(scan, known, floor.grid()).stream()
                    .map(pose -> fit(scan, pose))
                    .filter(fit -> fit.score() > 0 && furniture(scan, fit).agrees()))
            .sorted(Comparator.comparingDouble(Fit::score).reversed())
            .toList();
    if (fits.isEmpty()) {
      return Optional.empty();
    }
    Fit best = fits.getFirst();
    boolean rivalled =
        fits.stream()
            .anyMatch(
                other ->
                    other.score() > RIVAL_SHARE * best.score()
                        && !other.robot().isNear(best.robot(), RIVAL_METRES, RIVAL_RADIANS));
    // Between places that look alike, or where little was mapped, the expected one decides.
    return Optional.of(best)
        .filter(fit -> !rivalled && fit.isGood(furniture(scan, fit)))
        .or(() -> guessed.filter(fit -> fit.score() > 0.95 * best.score()));
  }

  private Furniture furniture(Scan scan, Fit fit) {
    return Furniture.compare(obstacles.floor(), floor, scan.motionTo(fit.robot()));
  }

  private Fit fit(Scan scan, Pose2 near) {
    Pose2 robot = DriftCorrector.settle(map, scan.facets(), scan.robot(), scan.motionTo(near));
    return Fit.of(scan.movedTo(robot), map, floor, solids);
  }
}

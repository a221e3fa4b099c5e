package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.ViewField;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/** Decides when an object is surely the target, and from where to look at one that might be. */
final class Verifier {
  private static final double SURE = 0.988;
  private static final double WORTH_CHECKING = 0.015;
  private static final double PROMISING = 0.2;

  /** How many things of a sought kind a home is expected to hold. */
  private static final double USUAL_COUNT = 4;

  /** What is enough when no other side can be seen: at first, and late in a search. */
  private static final double SETTLE_EARLY = 0.98;

  private static final double SETTLE_LATE = 0.92;
  private static final double LATE_LOOKS = 450;

  private static final double NEW_SIDE_RADIANS = Math.toRadians(70);
  private static final int MAX_ATTEMPTS = 4;
  private static final double FIRST_CLOSE_LOOK = 0.6;

  /** An unlikely candidate needs several good looks, so one look is worth less than its odds. */
  private static final double SECOND_LOOK_SHARE = 0.55;

  private static final double LEAST_USEFUL_LOOK = 0.15;

  private final Map<Integer, List<Point2>> attempts = new HashMap<>();
  private final Set<Integer> exhausted = new HashSet<>();

  boolean accepts(SeenObject object, Sought sought, int looks) {
    double enough =
        exhausted.contains(object.id())
            ? SETTLE_EARLY
                + (SETTLE_LATE - SETTLE_EARLY) * Math.pow(Math.min(1, looks / LATE_LOOKS), 2)
            : SURE;
    return object.sightings() >= 2 && object.confidence(object.nameFor(sought.kind())) >= enough;
  }

  /** Tells whether an object is reason enough to plan afresh. */
  boolean isPromising(SeenObject object, Sought sought, int looks) {
    return sought.evidenceIn(object).probability() >= PROMISING && !accepts(object, sought, looks);
  }

  void attempted(int objectId, Point2 from) {
    attempts.computeIfAbsent(objectId, _ -> new ArrayList<>()).add(from);
  }

  /** Returns the best next look at each doubtful object, the likeliest first. */
  List<Option> options(Situation now, List<Sought> sought, Belief belief) {
    List<Option> options = new ArrayList<>();
    for (SeenObject object : now.view().objects()) {
      for (int t = 0; t < sought.size(); t++) {
        double probability = sought.get(t).evidenceIn(object).probability();
        // The less of the home is left to search, the more an unlikely candidate matters.
        double share =
            probability / (probability + (1 - probability) * USUAL_COUNT * belief.unsearched(t));
        if (share >= WORTH_CHECKING && !accepts(object, sought.get(t), now.view().looks())) {
          Optional<Option> look = bestLook(object, sought, t, share, now);
          look.ifPresent(options::add);
          if (look.isEmpty()) {
            exhausted.add(object.id());
          }
        }
      }
    }
    options.sort(Comparator.comparingDouble(option -> -Arrays.stream(option.chances()).sum()));
    return options;
  }

  private Optional<Option> bestLook(
      SeenObject object, List<Sought> sought, int target, double share, Situation now) {
    List<Point2> tried = attempts.getOrDefault(object.id(), List.of());
    if (tried.size()
        >= (sought.get(target).evidenceIn(object).scores().isEmpty() ? 2 : MAX_ATTEMPTS)) {
      return Optional.empty();
    }
    LabelEvidence evidence = sought.get(target).evidenceIn(object);
    Point2 centre = object.position().onFloor();
    Extent box = object.extent();
    Detectability size =
        new Detectability(
            Math.max(box.breadth(), Detectability.of(sought.get(target).kind()).lengthMetres()),
            Math.max(0.01, box.height()));
    ViewField camera = now.view().camera();
    double nearest = camera.nearestRangeMetres(object.position().z()) + 0.3 * box.breadth();
    double spread = evidence.spreadRadians();
    Spots spots = now.spots();
    Goal best = null;
    double bestScore = 0;
    double bestWorth = 0;
    for (int spot = 0; spot < spots.count(); spot++) {
      Point2 point = spots.point(spot);
      double range = point.distanceTo(centre);
      if (range < nearest || range > 3 + box.breadth() / 2) {
        continue;
      }
      // The first close look is always worth having: it measures the thing, and maps the floor
      // round it.
      double closeness =
          tried.isEmpty() ? FIRST_CLOSE_LOOK * Math.min(1, (1 + box.breadth() / 2) / range) : 0;
      double worth =
          size.chance(range, camera.heightMetres() - box.minZ())
              * Math.max(
                  closeness * evidence.probability(),
                  novelty(object, evidence, spread, centre.bearingTo(point)));
      if (worth <= LEAST_USEFUL_LOOK) {
        continue;
      }
      // If it is the target, the robot must come within reach of it afterwards.
      double approach =
          Math.max(0, point.distanceTo(object.nearestPointTo(point)) - 0.7) / Step.FORWARD_METRES;
      double steps =
          Effort.steps(now.view().robot().yawRadians(), spots.wayTo(spot), point.bearingTo(centre));
      double score = worth / (15 + steps + evidence.probability() * approach);
      if (score > bestScore
          && tried.stream().allMatch(old -> old.distanceTo(point) > 0.4)
          && !now.isSetAside(point)
          && isInSight(object, point, now.view())) {
        best = Goal.lookingAt(centre, point, Goal.Purpose.VERIFY);
        bestScore = score;
        bestWorth = worth;
      }
    }
    double[] chances = new double[sought.size()];
    chances[target] =
        share
            * (SECOND_LOOK_SHARE + (1 - SECOND_LOOK_SHARE) * evidence.probability())
            * bestWorth
            * Math.pow(0.3 + 0.4 * evidence.probability(), tried.size());
    return Optional.ofNullable(best).map(goal -> new Option(goal, chances, List.of(), object.id()));
  }

  /** Returns from 0 to 1 how much a label from this direction would add to those there are. */
  private static double novelty(
      SeenObject object, LabelEvidence evidence, double spread, double bearing) {
    double nearest = Math.PI;
    for (LabelEvidence label : object.evidence().values()) {
      for (double old : label.bearingsRadians()) {
        nearest = Math.min(nearest, Angles.between(old, bearing));
      }
    }
    double share = nearest / NEW_SIDE_RADIANS;
    if (spread < 0.9 * NEW_SIDE_RADIANS) {
      for (double old : evidence.bearingsRadians()) {
        double widened = Angles.between(old, bearing);
        share = Math.max(share, widened > spread + 0.1 ? widened / NEW_SIDE_RADIANS : 0);
      }
    }
    // Until there are a few, any further sighting helps.
    return Math.max(
        evidence.scores().isEmpty() ? 0 : 0.4 / evidence.scores().size(),
        Math.pow(Math.min(1, share), 3));
  }

  private static boolean isInSight(SeenObject object, Point2 from, MapView view) {
    Point2 centre = object.position().onFloor();
    double bearing = centre.bearingTo(from);
    // The far side of a thing is often the far side of a wall that has not been seen yet.
    if (object.evidenceFor(object.label()).bearingsRadians().stream()
        .allMatch(seen -> Angles.between(seen, bearing) > 1.3 * NEW_SIDE_RADIANS)) {
      return false;
    }
    double z =
        Math.min(
            object.extent().maxZ(), Math.max(object.position().z(), view.camera().heightMetres()));
    return view.solids()
            .isClear(
                new Point3(from.x(), from.y(), view.camera().heightMetres()),
                new Point3(centre.x(), centre.y(), z),
                0.1 + object.extent().breadth() / 2)
        && !view.solids().hasWallBetween(from, centre, 0.1 + 0.35 * object.extent().breadth());
  }
}

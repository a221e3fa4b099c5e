package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

/** Plans walks to one destination, and remembers what earlier tries have shown. */
final class Wayfinder {
  private static final int MOST_PART_WAYS = 2;

  private final Destination destination;
  private final List<Point2> refused = new ArrayList<>();
  private final List<Point2> lookedFrom = new ArrayList<>();

  private int hardness;
  private int partWays;

  Wayfinder(Destination destination) {
    this.destination = destination;
  }

  /** Notes that the safety stage stopped the robot here for want of room. */
  void refusedAt(Point2 place) {
    refused.add(place);
  }

  /**
   * Returns a walk whose first stretch fits, the easiest kind that there is. A robot that rolls has
   * little choice of ways, so it stops and plans again rather than take a harder kind than it has.
   * Where only a person alone could get through, the walk goes as far as the pair can: from there
   * the gap is seen better, and the robot can come round.
   */
  @Nullable Walk plan(Elbowroom room, Pose2 start, Point2 slack, boolean rolling) {
    List<Point2> close = new ArrayList<>(lookedFrom);
    close.add(start.position());
    List<Margins> kinds =
        List.of(Margins.easy(refused), Margins.sure(refused), Margins.hopeful(close, refused));
    for (int kind = 0; kind <= (rolling ? hardness : kinds.size() - 1); kind++) {
      var planner = new PairPlanner(room, destination, kinds.get(kind));
      boolean lastResort = kind == kinds.size() - 1 && !rolling;
      if (lastResort) {
        planner.noteFurthest();
      }
      List<Pose2> plan = planner.from(start, slack, rolling);
      boolean partWay = plan.isEmpty() && lastResort && partWays++ < MOST_PART_WAYS;
      Walk walk = fitting(partWay ? planner.asFarAsItGoes() : plan, slack, room, !partWay);
      if (walk != null) {
        hardness = kind;
        if (lastResort) {
          lookedFrom.add(start.position());
        }
        return walk;
      }
    }
    return null;
  }

  private static @Nullable Walk fitting(
      List<Pose2> plan, Point2 slack, Elbowroom room, boolean arrives) {
    if (plan.isEmpty()) {
      return null;
    }
    var eased = new Walk(Smoother.ease(plan, slack, room), slack, room, arrives);
    if (eased.fits(room)) {
      return eased;
    }
    var rough = new Walk(plan, slack, room, arrives);
    return rough.fits(room) ? rough : null;
  }
}

package org.openguide.benchmark.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.openguide.benchmark.search.Eligibility;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;

/** Puts small things on carriers, at random, where the robot could find them. */
final class Placer {
  private static final Set<String> CARRIERS =
      Set.of(
          "bed",
          "coffee table",
          "couch",
          "counter",
          "desk",
          "dining table",
          "dresser",
          "shelf",
          "side table",
          "tv stand");

  private static final int TRIES_ON_A_CARRIER = 12;
  private static final int VIEWINGS_ON_A_CARRIER = 3;
  private static final double BOARD_METRES = 0.03;

  /** A thing put farther off than this cannot hide another from all round. */
  private static final double MAY_HIDE_METRES = 1;

  private final Eligibility eligibility;
  private final RandomGenerator random;

  Placer(Eligibility eligibility, RandomGenerator random) {
    this.eligibility = eligibility;
    this.random = random;
  }

  /** Returns the carriers that pass a test, shuffled. */
  List<Thing> carriers(Home home, Predicate<Thing> test) {
    List<Thing> carriers =
        new ArrayList<>(
            home.things().stream()
                .filter(thing -> CARRIERS.contains(thing.label()) && test.test(thing))
                .toList());
    Collections.shuffle(carriers, random);
    return carriers;
  }

  /**
   * Returns the thing on the first of these carriers that has a free and eligible spot for it.
   *
   * @param spared things that must stay eligible
   */
  Optional<Thing> place(Thing thing, List<Thing> carriers, Home home, List<Thing> spared) {
    for (Thing carrier : carriers) {
      List<Box> tops = carrier.parts().stream().filter(part -> isTop(part, carrier)).toList();
      int viewings = 0;
      for (int i = 0;
          i < TRIES_ON_A_CARRIER && viewings < VIEWINGS_ON_A_CARRIER && !tops.isEmpty();
          i++) {
        Box top = tops.get(random.nextInt(tops.size()));
        double margin = Math.max(thing.bounds().width(), thing.bounds().depth());
        Point2 at =
            top.point(
                (random.nextDouble() - 0.5) * Math.max(0, top.depth() - margin),
                (random.nextDouble() - 0.5) * Math.max(0, top.width() - margin));
        Thing moved = thing.movedTo(new Point3(at.x(), at.y(), top.top()), carrier.id());
        if (isFree(moved, home)) {
          viewings++;
          Eligibility after = eligibility.in(home.with(moved));
          if (after.holdsFor(moved)
              && spared.stream()
                  .allMatch(
                      other -> other.distanceTo(at) > MAY_HIDE_METRES || after.holdsFor(other))) {
            return Optional.of(moved);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isTop(Box part, Thing carrier) {
    return Math.min(part.width(), part.depth()) > 0.15
        && (Math.abs(part.top() - carrier.surfaceMetres()) < 0.005 || part.height() < BOARD_METRES);
  }

  private static boolean isFree(Thing thing, Home home) {
    Box own = thing.bounds();
    return Stream.concat(
            home.walls().stream(),
            home.things().stream()
                .filter(other -> other.id() != thing.id())
                .flatMap(other -> other.parts().stream()))
        .noneMatch(
            part ->
                part.top() > own.bottom() + 0.002
                    && part.bottom() < own.top()
                    && part.distanceTo(own.x(), own.y()) < own.radius());
  }
}

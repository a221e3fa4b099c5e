package org.openguide.planner.memory;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/**
 * OpenIN's policy: go to the candidate of the highest priority, and without one explore the carrier
 * that commonsense ranks first. A table stands in for its sentence embeddings.
 */
final class OpenIn implements KnownHomeSearch.Method {
  private static final double SAME_WORDS = 1;
  private static final double COLOUR_UNKNOWN = 0.85;
  private static final double OTHER_COLOUR = 0.7;
  private static final double LOOK_ALIKE = 0.4;

  /** The paper's σ₁, for which it gives no value. */
  private static final double CANDIDATE_FROM = 0.8;

  private static final double BEST_DEPTH_METRES = 0.3;
  private static final double OTHER_ROOM = 0.8;
  private static final double ANY_CARRIER = 0.005;

  private final Sought sought;
  private final Set<Integer> candidates = new LinkedHashSet<>();
  private final Set<Integer> visited = new HashSet<>();
  private final Map<Integer, Point2> lookedFrom = new HashMap<>();
  private final @Nullable Point2 remembered;
  private @Nullable KnownThing heading;
  private @Nullable KnownThing carrier;
  private @Nullable Inspection inspection;

  OpenIn(Sought sought, Situation now) {
    this.sought = sought;
    List<KnownThing> things =
        now.view().recall().graph().things().stream().filter(thing -> !thing.isGone()).toList();
    Optional<KnownThing> best =
        things.stream()
            .filter(thing -> similarity(thing) > 0)
            .max(
                Comparator.comparingDouble(this::similarity)
                    .thenComparing(KnownThing::isBelieved)
                    .thenComparing(KnownThing::lastSeen));
    best.ifPresent(thing -> candidates.add(thing.id()));
    things.stream()
        .filter(thing -> similarity(thing) == SAME_WORDS)
        .forEach(thing -> candidates.add(thing.id()));
    remembered = best.map(thing -> thing.position().onFloor()).orElse(null);
  }

  @Override
  public Optional<Goal> next(Situation now) {
    SceneGraph graph = now.view().recall().graph();
    addCandidates(now);
    while (true) {
      heading =
          graph.things().stream()
              .filter(this::isOpenCandidate)
              .max(Comparator.comparingDouble(thing -> priority(thing, now)))
              .orElse(null);
      if (heading != null) {
        Optional<Goal> look = Inspection.closeLook(heading, lookedFrom.get(heading.id()), now);
        if (look.isPresent()) {
          return look;
        }
        visited.add(heading.id());
        continue;
      }
      if (inspection == null || carrier == null) {
        carrier =
            graph.carriers().stream()
                .filter(one -> !visited.contains(one.id()))
                .max(
                    Comparator.comparingDouble((KnownThing one) -> rank(one))
                        .thenComparingDouble(one -> -metresTo(one, now)))
                .orElse(null);
        if (carrier == null) {
          return Optional.empty();
        }
        inspection = new Inspection(List.of(carrier));
      }
      Optional<Goal> look = inspection.next(sought, now);
      if (look.isPresent()) {
        return look;
      }
      visited.add(carrier.id());
      inspection = null;
    }
  }

  @Override
  public void reached(Goal goal) {
    if (heading != null) {
      // The paper's detector sees what is before it. Ours may miss, so it gets a second side.
      if (lookedFrom.put(heading.id(), goal.position()) != null) {
        visited.add(heading.id());
      }
    } else if (inspection != null) {
      inspection.looked(goal);
    }
  }

  @Override
  public boolean isInterrupted(Situation now) {
    return addCandidates(now)
        || (heading != null
            && now.view()
                .recall()
                .graph()
                .thing(heading.id())
                .filter(this::isOpenCandidate)
                .isEmpty());
  }

  private boolean addCandidates(Situation now) {
    Recall recall = now.view().recall();
    boolean added = false;
    for (KnownThing thing : recall.graph().things()) {
      added |=
          recall.isSeenInThisSearch(thing)
              && similarity(thing) > CANDIDATE_FROM
              && candidates.add(thing.id());
    }
    return added;
  }

  private boolean isOpenCandidate(KnownThing thing) {
    return candidates.contains(thing.id())
        && !visited.contains(thing.id())
        && !thing.isGone()
        && (!lookedFrom.containsKey(thing.id())
            || (similarity(thing) > CANDIDATE_FROM && thing.unrefuted() > 0.3));
  }

  /** Equations 7 and 8. */
  private double priority(KnownThing thing, Situation now) {
    double beyond = thing.look().rangeMetres() - BEST_DEPTH_METRES;
    double confidence = Math.exp(beyond < 0 ? 10 * beyond : -0.1 * beyond);
    Rooms rooms = now.view().rooms();
    boolean sameRoom =
        remembered == null
            || Objects.equals(rooms.at(remembered), rooms.at(thing.position().onFloor()));
    return (sameRoom ? 1 : OTHER_ROOM)
        * 5
        * similarity(thing)
        * confidence
        / (1 + metresTo(thing, now));
  }

  /**
   * Commonsense times confidence in its existence, which is rounded so that equals go by distance.
   */
  private double rank(KnownThing one) {
    double exists = Math.ceil(2 * one.kinds().getOrDefault(one.label(), 0.0) * one.unrefuted()) / 2;
    return (ANY_CARRIER + sought.kind().carriers().getOrDefault(one.label(), 0.0)) * exists;
  }

  private double similarity(KnownThing thing) {
    if (!sought.kind().isCalled(thing.label())) {
      return sought.kind().lookAlikes().contains(thing.label()) ? LOOK_ALIKE : 0;
    }
    String seen = thing.colour();
    return ColourNames.of(sought.target())
        .map(
            wanted ->
                seen == null ? COLOUR_UNKNOWN : wanted.equals(seen) ? SAME_WORDS : OTHER_COLOUR)
        .orElse(SAME_WORDS);
  }

  private static double metresTo(KnownThing thing, Situation now) {
    return Waypoint.standFor(thing, now)
        .map(stand -> now.spots().metresTo(now.spots().spotAt(stand)))
        .orElse(1e3);
  }
}

package org.openguide.planner.memory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/**
 * "Learn my home": a search for anything small that never finds it, and ends when looking on no
 * longer shows anything new.
 */
public final class Tour implements Strategy {
  public static final String NAME = "tour";

  /** Long enough to cross a large home to a room that was left for later. */
  private static final int PATIENCE_LOOKS = 110;

  /** How many patches of floor or surface must be newly seen well in that time. */
  private static final double LEAST_PROGRESS = 25;

  private record Progress(int looks, double seen) {}

  private final Strategy looking;
  private final Deque<Progress> progress = new ArrayDeque<>();

  public Tour(Strategy looking) {
    this.looking = looking;
  }

  /** Returns what the map must track during a tour, and what the search is given. */
  public static Request request() {
    return new Request(
        "learn my home",
        Intent.FIND,
        List.of(anything("something small", 0.11, 0.09), anything("something flat", 0.18, 0.025)),
        false,
        null);
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    return false;
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    int looks = now.view().looks();
    double seen = now.view().places().stream().mapToDouble(place -> 1 - place.missChance(0)).sum();
    progress.add(new Progress(looks, seen));
    while (looks - progress.getFirst().looks() > PATIENCE_LOOKS) {
      if (seen - progress.removeFirst().seen() < LEAST_PROGRESS) {
        return Optional.empty();
      }
    }
    return looking.choose(now);
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    return looking.keeps(goal, now);
  }

  @Override
  public void reached(Goal goal, Situation now) {
    looking.reached(goal, now);
  }

  private static Target anything(String name, double lengthMetres, double heightMetres) {
    Map<RoomType, Double> anyRoom = new EnumMap<>(RoomType.class);
    Arrays.stream(RoomType.values())
        .forEach(type -> anyRoom.put(type, 1.0 / RoomType.values().length));
    return Target.any(
        new ThingProfile(
            name,
            List.of(),
            List.of(),
            new Span(0.4 * lengthMetres, 2 * lengthMetres, lengthMetres),
            new Span(0.3 * heightMetres, 3 * heightMetres, heightMetres),
            new Span(0, 1.5),
            false,
            anyRoom,
            Map.of("floor", 0.1),
            Map.of()));
  }
}

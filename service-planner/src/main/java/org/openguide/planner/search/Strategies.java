package org.openguide.planner.search;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Commonsense;
import org.openguide.planner.baseline.Clue;
import org.openguide.planner.baseline.FrontierStrategy;
import org.openguide.planner.baseline.Ovamos;
import org.openguide.planner.baseline.RandomWalk;
import org.openguide.planner.baseline.Trust;
import org.openguide.planner.belief.Idea;
import org.openguide.planner.belief.OpenGuide;
import org.openguide.planner.memory.MemoryStrategies;
import org.openguide.planner.memory.Tour;
import org.openguide.planner.strategy.Strategy;

/** The strategies, by name. */
public final class Strategies {
  public static final String DEFAULT = "openguide";

  /** Best for each baseline that was tuned: the approach itself brings the further sightings. */
  private static final Trust FIRST_SIGHTING = new Trust(0.5, 1);

  private static final Map<String, BiFunction<Commonsense, Long, Strategy>> ALL =
      new LinkedHashMap<>();

  static {
    ALL.put(
        DEFAULT,
        (commonsense, seed) -> new OpenGuide(commonsense, EnumSet.allOf(Idea.class), seed));
    ALL.put("random", (_, seed) -> new RandomWalk(FIRST_SIGHTING, seed));
    ALL.put("frontier", (_, _) -> FrontierStrategy.nearest(FIRST_SIGHTING));
    ALL.put("vlfm", (_, _) -> FrontierStrategy.vlfm(FIRST_SIGHTING));
    ALL.put("finder", (_, _) -> FrontierStrategy.finder(FIRST_SIGHTING));
    ALL.put("clue", (_, _) -> new Clue(FIRST_SIGHTING));
    ALL.put("ovamos", (_, seed) -> new Ovamos(FIRST_SIGHTING, Ovamos.Variant.FULL, seed));
    ALL.put(
        "ovamos-no-pomdp", (_, seed) -> new Ovamos(FIRST_SIGHTING, Ovamos.Variant.NO_POMDP, seed));
    ALL.put(
        "ovamos-no-decay", (_, seed) -> new Ovamos(FIRST_SIGHTING, Ovamos.Variant.NO_DECAY, seed));
    MemoryStrategies.ofThePapers().forEach((name, maker) -> ALL.put(name, (_, _) -> maker.get()));
    for (Idea idea : Idea.values()) {
      ALL.put(
          DEFAULT + "-no-" + idea.name().toLowerCase(Locale.ROOT),
          (commonsense, seed) ->
              new OpenGuide(commonsense, EnumSet.complementOf(EnumSet.of(idea)), seed));
    }
  }

  private Strategies() {}

  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  static Strategy create(String name, Commonsense commonsense, long seed) {
    if (name.equals(Tour.NAME)) {
      return new Tour(OpenGuide.unhurried(commonsense, seed));
    }
    BiFunction<Commonsense, Long, Strategy> maker = ALL.get(name.strip().toLowerCase(Locale.ROOT));
    if (maker == null) {
      throw new BadInputException(
          "no strategy is called \"" + name + "\". Choose from " + String.join(", ", names()));
    }
    return maker.apply(commonsense, seed);
  }
}

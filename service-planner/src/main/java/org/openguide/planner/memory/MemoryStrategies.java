package org.openguide.planner.memory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.openguide.planner.baseline.Trust;
import org.openguide.planner.strategy.Strategy;

/** The strategies for a home that is remembered, by name. */
public final class MemoryStrategies {

  /** OpenIN's ablation. It is OpenIN, run by a caller that forgets all since the tour each time. */
  public static final String OPENIN_NO_UPDATE = "openin-no-update";

  private static final Trust OPENIN = new Trust(0.5, 1);

  /** The paper's threshold. */
  private static final Trust LOSAE = new Trust(0.8, 1);

  private MemoryStrategies() {}

  /** Returns a maker for each strategy of the papers. */
  public static Map<String, Supplier<Strategy>> ofThePapers() {
    Map<String, Supplier<Strategy>> all = new LinkedHashMap<>();
    all.put("openin", () -> new KnownHomeSearch(OPENIN, OpenIn::new));
    all.put(OPENIN_NO_UPDATE, () -> new KnownHomeSearch(OPENIN, OpenIn::new));
    all.put("losae", () -> new KnownHomeSearch(LOSAE, Losae::planned));
    all.put("hottest-object", () -> new KnownHomeSearch(LOSAE, Losae::hottestObject));
    all.put("hottest-waypoint", () -> new KnownHomeSearch(LOSAE, Losae::hottestWaypoint));
    all.put("room-search", () -> new KnownHomeSearch(LOSAE, Losae::roomSearch));
    return all;
  }
}

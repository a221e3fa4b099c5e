package org.openguide.planner.memory;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.map.MapView;
import org.openguide.planner.strategy.Sought;

/** What memory makes of each target, worked out once for each view of one search. */
public final class Expectations {
  private final boolean usesMemory;
  private final boolean usesHabits;
  private final IdentityHashMap<Sought, Expectation> current = new IdentityHashMap<>();
  private @Nullable MapView view;
  private int looksBefore = -1;

  public Expectations(boolean usesMemory, boolean usesHabits) {
    this.usesMemory = usesMemory;
    this.usesHabits = usesHabits;
  }

  @SuppressWarnings(
      "ReferenceEquality") // Comparing two views' contents would cost more than this saves.
  public Expectation of(Sought sought, MapView now) {
    if (view != now) {
      view = now;
      current.clear();
    }
    return current.computeIfAbsent(
        sought, _ -> new Expectation(now, sought.target(), usesMemory, usesHabits));
  }

  /** Returns how many looks this search has taken. The map counts those of earlier ones too. */
  public int looks(MapView now) {
    if (looksBefore < 0) {
      looksBefore = now.looks();
    }
    return now.looks() - looksBefore;
  }
}

package org.openguide.planner.baseline;

import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.strategy.Sought;

/** When a baseline takes a detected object for its target. */
public record Trust(double minScore, int minSightings) {
  public boolean accepts(SeenObject object, Sought sought) {
    return sought.kind().isCalled(object.label())
        && sought.evidenceIn(object).fits()
        && sightings(object, sought) >= minSightings;
  }

  long sightings(SeenObject object, Sought sought) {
    return sought.evidenceIn(object).scores().stream().filter(score -> score >= minScore).count();
  }
}

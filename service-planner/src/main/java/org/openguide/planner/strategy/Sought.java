package org.openguide.planner.strategy;

import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.SeenObject;

/**
 * A target that is still to be found.
 *
 * @param layer its index in the map's value layers and exposures
 */
public record Sought(int layer, Target target) {
  public ThingProfile kind() {
    return target.profile();
  }

  public LabelEvidence evidenceIn(SeenObject object) {
    return target.rulesOut(object.extent(), object.colour())
        ? LabelEvidence.NONE
        : object.evidenceFor(object.nameFor(kind()));
  }
}

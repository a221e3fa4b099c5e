package org.openguide.contracts.memory;

import java.util.Map;

/**
 * What depth says of the shapes seen in the latest run of searches: true if one stands on a surface
 * that was bare before, and false if something stood there already. Where the surface was not
 * known, there is no entry.
 *
 * @param bumps by place id
 * @param things by thing id
 */
public record Changes(Map<Integer, Boolean> bumps, Map<Integer, Boolean> things) {
  public static final Changes NONE = new Changes(Map.of(), Map.of());
}

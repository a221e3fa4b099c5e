package org.openguide.planner.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openguide.planner.search.Approach.Claim;

/**
 * Holds back a claim that comes and goes with the robot's heading. It would turn the robot to and
 * fro for ever, and is not one to tell a person.
 */
final class Wavering {
  private static final int WITHDRAWALS = 3;
  private static final int LOOKS_HELD_BACK = 25;

  private final Map<Integer, Integer> withdrawals = new HashMap<>();
  private final Map<Integer, Integer> heldUntilLook = new HashMap<>();
  private Set<Integer> claimed = Set.of();

  /** Notes the claims of one moment, and returns those that are not held back. */
  List<Claim> steady(List<Claim> claims, int look) {
    Set<Integer> now =
        claims.stream().map(claim -> claim.object().id()).collect(Collectors.toSet());
    for (int id : claimed) {
      if (!now.contains(id) && withdrawals.merge(id, 1, Integer::sum) >= WITHDRAWALS) {
        heldUntilLook.put(id, look + LOOKS_HELD_BACK);
      }
    }
    claimed = now;
    return claims.stream()
        .filter(claim -> look >= heldUntilLook.getOrDefault(claim.object().id(), 0))
        .toList();
  }
}

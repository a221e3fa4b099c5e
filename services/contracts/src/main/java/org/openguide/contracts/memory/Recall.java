package org.openguide.contracts.memory;

import java.time.Instant;
import java.util.List;
import org.openguide.contracts.map.Place;

/**
 * What memory offers to the search under way. Nobody writes to the arrays.
 *
 * @param began when this search began: what was last seen before is only remembered
 * @param now the time of the newest look
 * @param missedBefore for each tracked target, by place id: the chance that it would have been
 *     missed there in the looks before this search, which rises to 1 as those grow old
 */
public record Recall(
    SceneGraph graph, Instant began, Instant now, List<float[]> missedBefore, Changes changes) {
  public static final Recall NONE =
      new Recall(SceneGraph.EMPTY, Instant.EPOCH, Instant.EPOCH, List.of(), Changes.NONE);

  /** With fewer carriers than this in memory, the home is not known. */
  private static final int LEAST_CARRIERS = 3;

  public boolean knowsHome() {
    return graph.carriers().stream().filter(carrier -> carrier.firstSeen().isBefore(began)).count()
        >= LEAST_CARRIERS;
  }

  public double missedBefore(int target, Place place) {
    return target < missedBefore.size() && place.id() < missedBefore.get(target).length
        ? missedBefore.get(target)[place.id()]
        : 1;
  }

  public boolean isSeenInThisSearch(KnownThing thing) {
    return !thing.isTold() && !thing.lastSeen().isBefore(began);
  }
}

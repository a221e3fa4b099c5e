package org.openguide.planner.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.memory.Tour;
import org.openguide.planner.search.Approach.Claim;
import org.openguide.planner.strategy.Sought;

class WaveringTest {
  private static Claim claim(int id) {
    return new Claim(
        new Sought(0, Tour.request().targets().getFirst()),
        new SeenObject(
            id, "cup", new Extent(0, 0, 0, 1, 1, 1), List.of(), 2, null, null, Map.of()));
  }

  @Test
  void aClaimThatKeepsComingAndGoingIsHeldBackForAWhileAndOthersAreNot() {
    Wavering wavering = new Wavering();
    List<Claim> both = List.of(claim(1), claim(2));
    for (int look = 0; look < 6; look += 2) {
      assertThat(wavering.steady(both, look)).isEqualTo(both);
      wavering.steady(List.of(claim(2)), look + 1);
    }

    assertThat(wavering.steady(both, 6)).containsExactly(claim(2));
    assertThat(wavering.steady(both, 40)).isEqualTo(both);
  }
}

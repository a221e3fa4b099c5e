package org.openguide.contracts.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LookTest {
  private static Look seen(String colour, double... degrees) {
    return new Look(
        Arrays.stream(degrees)
            .mapToObj(one -> new Look.ColourView(colour, Math.toRadians(one)))
            .toList(),
        List.of(),
        1);
  }

  @Test
  void manyViewsFromOneSideCountForLessThanTwoFromApart() {
    Look oneSide = seen("purple", 178, 179, 180, -179, -178);

    assertThat(oneSide.chanceOf("purple")).isLessThan(0.95);
    assertThat(seen("purple", 0, 90).chanceOf("purple")).isGreaterThan(0.99);
    assertThat(oneSide.chanceOf("blue")).isGreaterThan(10 * oneSide.chanceOf("yellow"));
  }

  @Test
  void viewsHalfASideApartAreAsLikelyAsNotToShareAMistake() {
    assertThat(seen("purple", 0, 30).chanceOf("blue"))
        .isBetween(
            0.45 * seen("purple", 0).chanceOf("blue"), 0.65 * seen("purple", 0).chanceOf("blue"));
  }

  @Test
  void twoSidesOutvoteManyViewsFromOne() {
    List<Look.ColourView> views = new ArrayList<>(seen("purple", 0, 2, 4, 6, 8).colours());
    views.addAll(seen("blue", 70, 140).colours());

    assertThat(new Look(views, List.of(), 1).colour()).isEqualTo("blue");
    assertThat(seen("blue").colour()).isNull();
  }
}

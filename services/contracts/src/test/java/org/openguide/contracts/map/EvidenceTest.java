package org.openguide.contracts.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

class EvidenceTest {
  private static LabelEvidence views(double probability, double... degrees) {
    List<Double> bearings = Arrays.stream(degrees).map(Math::toRadians).boxed().toList();
    return new LabelEvidence(Collections.nCopies(degrees.length, 0.9), bearings, true, probability);
  }

  private static SeenObject seen(String label, Map<String, LabelEvidence> evidence) {
    return new SeenObject(
        0, label, new Extent(0, 0, 0, 1, 1, 1), List.of(new Point2(0, 0)), 9, null, null, evidence);
  }

  @Test
  void aFarGlanceClearsAPlaceOfBedsButNotOfKeys() {
    assertThat(new Detectability(2, 0.8).chance(4, 0.88)).isGreaterThan(0.8);
    assertThat(new Detectability(0.1, 0.012).chance(4, 0.3)).isLessThan(0.01);
    assertThat(new Detectability(0.1, 0.012).chance(0.6, 0.3)).isGreaterThan(0.5);
  }

  @Test
  void aNewSideAddsMoreThanASecondLookFromTheSameSide() {
    Point3 at = new Point3(0, 0, 0.7);
    Place twiceFromOne = new Place(0, at, new float[] {4, 0, 0, 0, 0, 0}, List.of());
    Place onceFromTwo = new Place(0, at, new float[] {2, 2, 0, 0, 0, 0}, List.of());

    assertThat(onceFromTwo.missChance(0)).isLessThan(0.6 * twiceFromOne.missChance(0));
    assertThat(twiceFromOne.freshness(0, 1)).isGreaterThan(3 * twiceFromOne.freshness(0, 0));
  }

  @Test
  void labelsThatMingleAllRoundAreTwins() {
    SeenObject bag =
        seen(
            "handbag",
            Map.of("handbag", views(0.6, 0, 30, 60, 100), "backpack", views(0.4, 5, 35, 65, 105)));

    assertThat(bag.isBelievedToBe("backpack")).isTrue();
    assertThat(bag.twinOf("backpack")).contains("handbag");
  }

  @Test
  void aLabelFromOneSideIsNoTwin() {
    SeenObject couch =
        seen(
            "couch",
            Map.of(
                "couch", views(0.6, 0, 30, 60, 100), "suitcase", views(0.4, 110, 115, 120, 125)));

    assertThat(couch.isBelievedToBe("suitcase")).isFalse();
  }
}

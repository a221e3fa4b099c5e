package org.openguide.planner.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.SeenObject;

class VerifierTest {
  private static final Span ANY = new Span(0, 3);
  private static final ThingProfile BED =
      new ThingProfile(
          "bed", List.of(), List.of("couch"), ANY, ANY, ANY, true, Map.of(), Map.of(), Map.of());

  private static LabelEvidence fromAllRound(double probability) {
    return new LabelEvidence(
        Collections.nCopies(4, 0.9), List.of(0.0, 1.0, 2.0, 3.0), true, probability);
  }

  private static SeenObject alsoCalled(String label) {
    return new SeenObject(
        1,
        label,
        new Extent(0, 0, 0, 2, 1, 1),
        List.of(),
        8,
        null,
        null,
        Map.of("bed", fromAllRound(0.01), label, fromAllRound(0.98)));
  }

  private static SeenObject misfit(int views, double probability) {
    var evidence =
        new LabelEvidence(
            Collections.nCopies(views, 0.9), Collections.nCopies(views, 0.0), false, probability);
    return new SeenObject(
        1,
        "bed",
        new Extent(0, 0, 0, 2, 1, 1),
        List.of(),
        views,
        null,
        null,
        Map.of("bed", evidence));
  }

  @Test
  void anOddSizeIsOverruledOnlyByManyViewsThatLeaveNoDoubt() {
    assertThat(Verifier.confidence(misfit(20, 0.999), BED, false)).isEqualTo(0.999);
    assertThat(Verifier.confidence(misfit(3, 0.999), BED, false)).isZero();
    assertThat(Verifier.confidence(misfit(20, 0.95), BED, true)).isZero();
  }

  @Test
  void onlyALookAlikeLendsItsProbabilityToAThingThatGetsBothLabelsFromAllRound() {
    assertThat(Verifier.confidence(alsoCalled("couch"), BED)).isGreaterThan(0.98);
    assertThat(Verifier.confidence(alsoCalled("dining table"), BED)).isEqualTo(0.01);
  }
}

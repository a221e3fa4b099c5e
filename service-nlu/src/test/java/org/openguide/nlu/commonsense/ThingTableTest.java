package org.openguide.nlu.commonsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;

class ThingTableTest {
  private final ThingTable table = new ThingTable();
  private final Map<String, ThingProfile> kinds = table.kinds().byName();
  private final Profiles profiles = new Profiles(table, name -> Optional.empty());

  @Test
  void knowsEveryCocoClassByItsOwnName() {
    List<String> coco =
        Rows.names(
            """
            person, bicycle, car, motorcycle, airplane, bus, train, truck, boat, traffic light,
            fire hydrant, stop sign, parking meter, bench, bird, cat, dog, horse, sheep, cow,
            elephant, bear, zebra, giraffe, backpack, umbrella, handbag, tie, suitcase, frisbee,
            skis, snowboard, sports ball, kite, baseball bat, baseball glove, skateboard,
            surfboard, tennis racket, bottle, wine glass, cup, fork, knife, spoon, bowl, banana,
            apple, sandwich, orange, broccoli, carrot, hot dog, pizza, donut, cake, chair, couch,
            potted plant, bed, dining table, toilet, tv, laptop, mouse, remote, keyboard,
            cell phone, microwave, oven, toaster, sink, refrigerator, book, clock, vase, scissors,
            teddy bear, hair drier, toothbrush
            """);
    assertThat(coco).hasSize(80);
    assertThat(kinds.keySet()).containsAll(coco);
  }

  @Test
  void everyProfileIsConsistent() {
    Set<String> places = new HashSet<>(kinds.keySet());
    places.addAll(Set.of("floor", "wall"));
    for (ThingProfile kind : kinds.values()) {
      assertThat(sum(kind.roomOdds())).as(kind.name()).isCloseTo(1, within(1e-9));
      assertThat(sum(kind.carriers())).as(kind.name()).isCloseTo(1, within(1e-9));
      assertThat(places).as(kind.name()).containsAll(kind.carriers().keySet());
      kind.neighbours()
          .forEach(
              (other, strength) -> {
                assertThat(kinds.keySet()).contains(other);
                assertThat(strength).isBetween(0.0, 1.0);
              });
      for (Span span : List.of(kind.length(), kind.height(), kind.elevation())) {
        assertThat(span.min()).as(kind.name()).isNotNegative().isLessThan(span.max());
      }
      for (String other : kind.lookAlikes()) {
        assertThat(kinds.get(other).lookAlikes()).contains(kind.name());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Mugs, cup", "fridge, refrigerator", "key, keys", "knives, knife", "shoe, shoes",
    "glasses, glasses", "glass, cup", "tablets, medicine", "tablet, tablet", "couches, couch"
  })
  void namesLeadToTheirKind(String said, String kind) {
    assertThat(profiles.of(said).name()).isEqualTo(kind);
  }

  @Test
  void generalWordIsAnsweredByEachOfItsKinds() {
    assertThat(profiles.of("lamp").isCalled("floor lamp")).isTrue();
    assertThat(profiles.of("desk lamp").isCalled("floor lamp")).isFalse();
  }

  @Test
  void headNounLendsItsPlacesButNotItsName() {
    ThingProfile estimate = profiles.of("doll bed");
    assertThat(estimate.isCalled("bed")).isFalse();
    assertThat(estimate.roomOdds()).isEqualTo(kinds.get("bed").roomOdds());
    assertThat(estimate.length().min()).isLessThan(0.5);
  }

  @Test
  void unknownNameWithNoModelGetsAVagueProfile() {
    ThingProfile estimate = profiles.of("stapler");
    assertThat(estimate.name()).isEqualTo("stapler");
    assertThat(estimate.synonyms()).isEmpty();
    assertThat(sum(estimate.carriers())).isCloseTo(1, within(1e-9));
  }

  private static double sum(Map<?, Double> shares) {
    return shares.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}

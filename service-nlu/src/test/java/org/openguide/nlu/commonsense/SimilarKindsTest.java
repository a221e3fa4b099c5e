package org.openguide.nlu.commonsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import org.junit.jupiter.api.Test;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.store.ModelStore;

class SimilarKindsTest {
  @Test
  void unknownNameBorrowsPlacesAndKeepsItsOwnName() {
    ThingTable table = new ThingTable();
    SimilarKinds similar = new SimilarKinds(table.kinds(), ModelStore::standard);
    assumeFalse(similar.to("cup").isEmpty(), "MiniLM cannot be downloaded");

    ThingProfile cucumber = new Profiles(table, similar::to).of("cucumber");

    assertThat(cucumber.name()).isEqualTo("cucumber");
    assertThat(cucumber.synonyms()).isEmpty();
    assertThat(cucumber.roomOdds().get(RoomType.KITCHEN)).isGreaterThan(0.5);
  }
}

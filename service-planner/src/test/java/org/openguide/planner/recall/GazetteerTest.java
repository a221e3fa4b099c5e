package org.openguide.planner.recall;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Look;
import org.openguide.contracts.memory.SceneGraph;

class GazetteerTest {
  private static KnownThing table(int id, double x, double metres) {
    return new KnownThing(
        id,
        "table",
        Map.of("table", 1.0),
        KnownThing.Role.CARRIER,
        new Extent(x, 0, 0, x + metres, metres, 0.7),
        new Look(List.of(), List.of(), 1),
        null,
        null,
        null,
        Instant.EPOCH,
        Instant.EPOCH,
        1,
        null,
        null);
  }

  @Test
  void aLegThatWasMappedApartIsNoSecondTable() {
    List<KnownThing> tables =
        List.of(table(0, 0, 1), table(1, 1.1, 0.1), table(2, -1, 0.9), table(3, 4, 0.2));
    var home =
        new Gazetteer(
            new SceneGraph(List.of(), tables, List.of(), List.of()), new Commonsense(Map.of()));

    assertThat(home.furniture("table", null)).map(KnownThing::id).containsExactly(0, 2, 3);
  }
}

package org.openguide.benchmark.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.benchmark.search.Action;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.LanguageService;
import org.openguide.nlu.Language;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.load.Homes;
import tools.jackson.databind.json.JsonMapper;

class MemoryBenchmarkTest {
  private static final LanguageService LANGUAGE = Language.withoutModel();
  private static final Task TASK =
      Task.draw(0, 0, Homes.open("family-house", null), 1).orElseThrow();

  @Test
  void fiveThingsAreMovedOrAddedAndEachIsTheOnlyOneOfItsColour() {
    List<Errand> errands = Errand.draw(TASK, Protocol.MOVED);

    assertThat(errands)
        .extracting(errand -> errand.thing().label())
        .hasSize(5)
        .doesNotHaveDuplicates();
    assertThat(errands)
        .filteredOn(errand -> TASK.home().thing(errand.thing().id()).isEmpty())
        .hasSize(1);
    int withinRooms = 0;
    for (Errand errand : errands) {
      Thing thing = errand.thing();
      List<Thing> alike = errand.home().thingsCalled(thing.label());
      assertThat(alike)
          .hasSizeGreaterThan(1)
          .filteredOn(other -> other.colour() == thing.colour())
          .containsExactly(thing);
      assertThat(TASK.eligibility().in(errand.home()).holdsFor(thing)).isTrue();
      Thing was = TASK.home().thing(thing.id()).orElse(null);
      if (was != null) {
        assertThat(thing.carrierId()).isNotEqualTo(was.carrierId());
        withinRooms += roomOf(was).equals(roomOf(thing)) ? 1 : 0;
      }
    }
    assertThat(withinRooms).isEqualTo(2);
  }

  @Test
  void theUnseenThingsClassIsAbsentDuringTheTour() {
    MemorySettings settings =
        new MemorySettings("family-house", null, 0, 0, Protocol.UNSEEN, 1, List.of("losae"), 1);
    MemoryBenchmark.Plan plan =
        new MemoryBenchmark(LANGUAGE, 1, _ -> {}).plans(settings).getFirst();
    Errand errand = plan.errands().getFirst();

    assertThat(plan.task().home().thingsCalled(errand.thing().label())).isEmpty();
    assertThat(errand.home().thingsCalled(errand.thing().label())).containsExactly(errand.thing());
  }

  @Test
  void aHabitGoesMostlyToThreeCarriers() {
    List<Integer> carriers =
        Errand.draw(TASK, Protocol.HABITS).stream()
            .map(errand -> errand.thing().carrierId())
            .toList();

    assertThat(carriers).hasSize(20);
    assertThat(
            carriers.stream()
                .distinct()
                .map(id -> Collections.frequency(carriers, id))
                .sorted(Comparator.reverseOrder())
                .limit(3)
                .mapToInt(n -> n)
                .sum())
        .isBetween(12, 19);
  }

  @Test
  void aClaimBesideAnotherInstanceIsAWrongFind() {
    Errand errand = Errand.draw(TASK, Protocol.MOVED).getFirst();
    Function<Thing, SearchResult> claimBeside =
        thing ->
            new ErrandRun(
                    TASK,
                    errand,
                    _ -> new Action.Claim(thing.label()),
                    Pose2.at(thing.bounds().centre().onFloor(), 0))
                .run("test", 0);
    Thing other =
        Collections.max(
            errand.home().thingsCalled(errand.thing().label()),
            Comparator.comparingDouble(
                thing -> thing.distanceTo(errand.thing().bounds().centre().onFloor())));

    assertThat(claimBeside.apply(errand.thing()).succeeded()).isTrue();
    assertThat(claimBeside.apply(other).cause().isWrongFind()).isTrue();
  }

  @Test
  void aRunToursSearchesAndReports(@TempDir Path folder) throws IOException {
    MemorySettings settings =
        new MemorySettings(
            "studio", null, 0, 0, Protocol.MOVED, 1, List.of("openguide", "openin"), 1);

    MemoryScores scores =
        new MemoryBenchmark(LANGUAGE, 1, _ -> {}).run(settings, folder, folder.resolve("tours"));

    assertThat(scores.queryAccuracy()).isGreaterThan(0.7);
    assertThat(scores.strategies())
        .allSatisfy(
            score -> {
              assertThat(score.splByPosition()).hasSize(5);
              assertThat(score.successRate()).isGreaterThan(0.5);
              assertThat(score.failures()).doesNotContainKey("crashed");
            });
    assertThat(JsonMapper.shared().valueToTree(scores).get("strategies").get(0).propertyNames())
        .contains("name", "successRate", "spl", "splByPosition", "allFiveRate", "pathEfficiency");
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("modelled", "<svg", "openin");
    assertThat(Files.readAllLines(folder.resolve("searches.jsonl"))).hasSize(10);

    MemorySettings again =
        new MemorySettings("studio", null, 0, 0, Protocol.MOVED, 1, List.of("openin"), 1);
    MemoryBenchmark benchmark = new MemoryBenchmark(LANGUAGE, 1, _ -> {});
    assertThat(benchmark.run(again, null, folder.resolve("tours")).strategies())
        .as("a kept tour gives the same figures")
        .containsExactly(scores.strategies().getLast());
    try (Stream<Path> kept = Files.list(folder.resolve("tours"))) {
      Path tour = Files.writeString(kept.findFirst().orElseThrow(), "{");
      assertThatThrownBy(() -> benchmark.run(again, null, folder.resolve("tours")))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(tour.toString());
    }
  }

  @Test
  void aMisspeltStrategyIsRefusedBeforeAnyWork() {
    MemorySettings settings =
        new MemorySettings("nowhere", null, 0, 0, Protocol.MOVED, 1, List.of("opennin"), 1);

    assertThatThrownBy(() -> new MemoryBenchmark(LANGUAGE, 1, _ -> {}).run(settings, null, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("opennin");
  }

  private static Optional<String> roomOf(Thing thing) {
    return TASK.home().roomAt(thing.bounds().centre().onFloor()).map(room -> room.name());
  }
}

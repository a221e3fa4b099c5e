package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.HomeMap;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;

/** What noisy depth alone tells of flat things, with a detector that names nothing. */
class ReliefTest {
  private static final Point2 TABLE = new Point2(3, 3.2);
  private static final String REMOTE = "{\"label\": \"remote\", \"at\": [3, 3.2]}";

  @TempDir Path folder;

  private static Home flat(Path folder, String onTheTable) throws IOException {
    return Flats.with(
        folder,
        "open",
        "{\"label\": \"coffee table\", \"at\": [3, 3.2], \"facing\": 270, \"holds\": [%s]}"
            .formatted(onTheTable));
  }

  private static List<Place> seenFrom(Home home, double metres, double degrees) {
    HomeMap map = new HomeMap(Flats.LANGUAGE.commonsense());
    map.track(Flats.LANGUAGE.understand("find the remote and the bed").targets());
    SimulatedCamera camera = new SimulatedCamera(home, Perception.MODELLED, 1);
    for (int step = 0; step < 3; step++) {
      Point2 from = TABLE.moved(Math.toRadians(degrees), metres - 0.25 * step);
      map.add(
          camera
              .capture(Pose2.at(from, from.bearingTo(TABLE) + 0.2 * step), step)
              .withDetections(List.of()));
    }
    return map.view().orElseThrow().places();
  }

  @Property(tries = 12, seed = "1")
  void aRemoteShowsFromBeyondTheDetectorsReachAndABareTableShowsNothing(
      @ForAll @DoubleRange(min = 1.8, max = 2.6) double metres,
      @ForAll @DoubleRange(min = 215, max = 325) double degrees)
      throws IOException {
    Path own = Files.createTempDirectory("relief");
    try {
      assertThat(seenFrom(flat(own, REMOTE), metres, degrees))
          .filteredOn(place -> place.isBump() && place.likeness().getFirst() > 0.3)
          .isNotEmpty()
          .allMatch(place -> place.position().onFloor().distanceTo(TABLE) < 0.2);
      assertThat(seenFrom(flat(own, ""), metres, degrees))
          .noneMatch(place -> place.isBump() && place.likeness().getFirst() > 0.3);
    } finally {
      try (var files = Files.list(own)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(own);
    }
  }

  @Test
  void aPhoneShowsFromThreeMetres() throws IOException {
    Home home = flat(folder, "{\"label\": \"cell phone\", \"at\": [3, 3.2]}");

    assertThat(seenFrom(home, 3.2, 215))
        .anyMatch(
            place ->
                place.isBump()
                    && place.likeness().getFirst() > 0.3
                    && place.position().onFloor().distanceTo(TABLE) < 0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bed", "couch", "chair", "dresser", "toilet", "sink", "shelf"})
  void theCornersOfBareFurnitureAreNotTakenForThings(String label) throws IOException {
    Home home =
        Flats.with(
            folder,
            "open",
            "{\"label\": \"%s\", \"at\": [3, 2.9], \"facing\": 270}".formatted(label));

    for (int degrees = 200; degrees <= 340; degrees += 35) {
      assertThat(seenFrom(home, 2.8, degrees))
          .as("from %d degrees", degrees)
          .noneMatch(place -> place.isBump() && place.likeness().getFirst() > 0.5);
    }
  }

  @Test
  void aBareSurfaceIsPartlyClearedOfWhatWouldHaveShownButNeverWholly() throws IOException {
    assertThat(seenFrom(flat(folder, ""), 2.5, 270))
        .filteredOn(
            place -> !place.isFloor() && place.position().onFloor().distanceTo(TABLE) < 0.25)
        .isNotEmpty()
        .allSatisfy(
            place -> {
              assertThat(place.missChance(0)).isGreaterThan(0.7);
              assertThat(place.missChanceInDepth(0)).isBetween(0.08, 0.5);
              assertThat(place.missChanceInDepth(1)).as("of a bed").isEqualTo(1);
            });
  }

  @Test
  void aShapeSeenInPassingServesTheNextSearchButNotOneADayLater() throws IOException {
    var now = new AtomicReference<>(Instant.parse("2030-01-01T09:00:00Z"));
    HomeMap map = new HomeMap(Flats.LANGUAGE.commonsense(), null, SceneGraph.EMPTY, now::get);
    SimulatedCamera camera = new SimulatedCamera(flat(folder, REMOTE), Perception.MODELLED, 1);
    map.add(camera.capture(new Pose2(1, 2, Math.PI), 0));
    map.track(Flats.LANGUAGE.understand("find the bed").targets());
    map.add(camera.capture(new Pose2(3, 1.2, Math.PI / 2), 1).withDetections(List.of()));
    List<Target> remote = Flats.LANGUAGE.understand("find the remote").targets();

    now.set(now.get().plusSeconds(60));
    map.track(remote);
    assertThat(map.view().orElseThrow().places())
        .anyMatch(place -> place.isBump() && place.likeness().getFirst() > 0.3);

    now.set(now.get().plus(Duration.ofDays(1)));
    map.track(remote);
    assertThat(map.view().orElseThrow().places()).noneMatch(Place::isBump);
  }
}

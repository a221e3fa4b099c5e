package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.teaching.TaughtNames;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.mapping.HomeMap;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;

/** What the map makes of an image-text model's cues, and of a taught thing's label. */
class PerceptionOnTheMapTest {
  private static final String TABLE =
      """
      {"label": "dining table", "at": [3, 3.4], "facing": 270, "holds": [{"label": "bowl", "at": [3, 3.15]}]}
      """;

  @TempDir Path folder;
  private final HomeMap map = new HomeMap(Flats.LANGUAGE.commonsense());

  private static Frame look(Home home, Pose2 pose) {
    return new SimulatedCamera(home, Perception.PERFECT, 1).capture(pose, 0);
  }

  @Test
  void cuesFillTheValueMapAndNameAnEmptyRoom() throws IOException {
    Home home = Flats.with(folder, "open", "");
    map.track(List.of(Target.any(Flats.LANGUAGE.profileOf("keys"))));
    for (int degrees = 0; degrees < 360; degrees += 30) {
      var cues =
          new SceneCues(
              Map.of("keys", degrees > 90 && degrees < 270 ? 0.9 : 0.05),
              Map.of(RoomType.KITCHEN, 0.8, RoomType.HALL, 0.2));
      map.add(look(home, new Pose2(3, 2, Math.toRadians(degrees))).withCues(cues));
    }

    MapView view = map.view().orElseThrow();
    assertThat(view.values().value(0, view.values().grid().cellAt(new Point2(1, 2))))
        .isCloseTo(0.9, within(0.01));
    assertThat(view.values().value(0, view.values().grid().cellAt(new Point2(5, 2))))
        .isCloseTo(0.05, within(0.01));
    assertThat(view.rooms().at(new Point2(3, 2)).type()).contains(RoomType.KITCHEN);
  }

  @ParameterizedTest
  @CsvSource({"3, true", "9, false"})
  void aTaughtThingIsBelievedThoughMostViewsGiveOnlyItsKindButNotOnOneView(
      int viewsApart, boolean believed) throws IOException {
    Home home = Flats.with(folder, "open", TABLE);
    var thing = new TaughtThing(new UUID(0, 0), "my bowl", 3, Instant.EPOCH);
    Target asked = Flats.LANGUAGE.understand("find my bowl").targets().getFirst();
    map.track(List.of(TaughtNames.resolve(asked, List.of(thing), true)));
    for (int view = 0; view < 9; view++) {
      double bearing = Math.toRadians(30 + 15 * view);
      Point2 stand = new Point2(3, 3.15).moved(bearing, -1.4);
      Frame frame = look(home, new Pose2(stand.x(), stand.y(), bearing));
      String name = view % viewsApart == 0 ? thing.label() : "bowl";
      map.add(
          frame.withDetections(
              frame.detections().stream()
                  .map(
                      seen ->
                          new Detection(
                              seen.label().equals("bowl") ? name : seen.label(),
                              0.9,
                              seen.box(),
                              null))
                  .toList()));
    }

    assertThat(
            map.view().orElseThrow().objects().stream()
                .anyMatch(object -> object.isBelievedToBe(thing.label())))
        .isEqualTo(believed);
  }
}

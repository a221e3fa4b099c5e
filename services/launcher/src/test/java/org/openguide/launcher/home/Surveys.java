package org.openguide.launcher.home;

import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.SavedHome;
import org.openguide.mapping.survey.RecordedWalk;
import org.openguide.nlu.Language;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;

/** Simulated homes, mapped from a few places and then shared by the tests. */
final class Surveys {
  static final LanguageService LANGUAGE = Language.withoutModel();
  static final Commonsense COMMONSENSE = LANGUAGE.commonsense();
  static final Instant THEN = Instant.parse("2026-03-01T09:00:00Z");
  static final InstantSource CLOCK = InstantSource.fixed(THEN);
  static final Home STUDIO = Homes.open("studio", null);
  static final SavedHome SAVED = studio();
  static final byte[] FILE = MemoryFile.write(SAVED);

  private Surveys() {}

  /** Returns the frames of a full turn, a second apart. */
  static List<Frame> turn(Home home, Pose2 start, int firstSecond) {
    var camera = new SimulatedCamera(home, Perception.PERFECT, 1);
    return IntStream.range(0, 12)
        .mapToObj(
            i -> camera.capture(start.turned(i * Math.PI / 6), (firstSecond + i) * 1_000_000_000L))
        .toList();
  }

  /** Returns frames as a robot reports them that was switched on at the first. */
  static List<Frame> fromItsOwnOrigin(List<Frame> frames) {
    Transform3 own = Transform3.of(frames.getFirst().robot()).inverse();
    return frames.stream().map(frame -> frame.movedBy(own)).toList();
  }

  static SavedHome walked(SavedHome before, List<Frame> frames) {
    var walk = new RecordedWalk(before);
    frames.forEach(walk::note);
    return walk.merged("studio", frames::forEach, COMMONSENSE, CLOCK);
  }

  static KnownThing thing(SceneGraph graph, String label) {
    return graph.believed().stream()
        .filter(it -> it.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static SavedHome studio() {
    return walked(
        null,
        Stream.of(
                STUDIO.start(),
                new Pose2(2, 1.9, 0.2),
                new Pose2(2.7, 3.8, 0.1),
                new Pose2(5.4, 1.9, 0.3),
                new Pose2(5.5, 3.9, 0))
            .flatMap(pose -> turn(STUDIO, pose, 0).stream())
            .toList());
  }
}

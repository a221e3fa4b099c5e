package org.openguide.benchmark.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Frontier;
import org.openguide.mapping.HomeMap;
import org.openguide.nlu.Language;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One 640×480 frame into the maps of a home 50 m across, with its frontiers listed afterwards. */
@State(Scope.Thread)
public class MapSpeed {
  private static final double ACROSS_METRES = 50;
  private static final int TURN_STOPS = 8;

  private final List<Frame> frames = new ArrayList<>();
  private final HomeMap map;
  private int next;

  /** Looks round each of ten rooms, and maps copies of them side by side until the area is full. */
  public MapSpeed() {
    LanguageService language = Language.withoutModel();
    map = new HomeMap(language.commonsense());
    map.track(Stream.of("keys", "cup", "bed").map(language::profileOf).map(Target::any).toList());
    Intrinsics lens = Intrinsics.ofFieldOfView(640, 480, Math.toRadians(79));
    SimulatedCamera camera =
        new SimulatedCamera(
            TenRooms.home(), Perception.MODELLED, 1, lens, SimulatedCamera.STANDARD_MOUNT);
    for (Point2 middle : TenRooms.middles()) {
      for (int stop = 0; stop < TURN_STOPS; stop++) {
        frames.add(camera.capture(Pose2.at(middle, 2 * Math.PI * stop / TURN_STOPS), 0));
      }
    }
    for (double x = 0; x < ACROSS_METRES; x += TenRooms.WIDTH_METRES) {
      for (double y = 0; y < ACROSS_METRES; y += TenRooms.DEPTH_METRES) {
        for (Frame frame : frames) {
          map.add(shifted(frame, x, y));
        }
      }
    }
    frames.replaceAll(frame -> shifted(frame, 0, 0));
  }

  @Benchmark
  public List<Frontier> update() {
    map.add(frames.get(next));
    next = (next + 1) % frames.size();
    return map.frontiers();
  }

  private static Frame shifted(Frame frame, double x, double y) {
    Pose2 robot =
        new Pose2(frame.robot().x() + x, frame.robot().y() + y, frame.robot().yawRadians());
    return new Frame(
        0,
        frame.intrinsics(),
        frame.depth(),
        null,
        Transform3.of(robot).after(SimulatedCamera.STANDARD_MOUNT),
        robot,
        List.of());
  }
}

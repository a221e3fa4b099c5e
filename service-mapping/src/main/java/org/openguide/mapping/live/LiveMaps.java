package org.openguide.mapping.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.robot.RobotId;
import org.openguide.mapping.FrameDetections;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.drift.DriftCorrector;
import org.openguide.mapping.surfaces.SurfaceMap;

/** Keeps a map for each robot, with one thread for depth and one for the neural detector. */
public final class LiveMaps implements MapService, SurfaceService, AutoCloseable {
  private record Pipeline(
      HomeMap map, SurfaceMap surfaces, NewestFrameWorker depth, NewestFrameWorker detection) {}

  private final Commonsense commonsense;
  private final Detectors detectors;
  private final Map<RobotId, List<Target>> tracked = new ConcurrentHashMap<>();
  private final Map<RobotId, Detector> detectorsInUse = new ConcurrentHashMap<>();
  private final BiConsumer<RobotId, Transform3> corrections;
  private final Map<RobotId, Pipeline> pipelines = new ConcurrentHashMap<>();

  /**
   * Makes the service.
   *
   * @param detectors asked for only when a frame comes without detections
   * @param corrections hears, for each frame, of the motion from a robot's own poses to the map's
   */
  public LiveMaps(
      Commonsense commonsense, Detectors detectors, BiConsumer<RobotId, Transform3> corrections) {
    this.corrections = corrections;
    this.commonsense = commonsense;
    this.detectors = detectors;
  }

  @Override
  public void accept(RobotId robot, Frame frame) {
    pipeline(robot).depth().offer(frame);
  }

  @Override
  public void track(RobotId robot, List<Target> targets) {
    tracked.put(robot, List.copyOf(targets));
    detectorsInUse.remove(robot);
    pipeline(robot).map().track(targets);
  }

  @Override
  public void bumped(RobotId robot, Pose2 pose) {
    pipeline(robot).map().bumped(pose);
  }

  @Override
  public Optional<MapView> view(RobotId robot) {
    return Optional.ofNullable(pipelines.get(robot)).flatMap(pipeline -> pipeline.map().view());
  }

  @Override
  public List<Point2> surfaces(RobotId robot, FloorPlan part) {
    return pipeline(robot).surfaces().within(part);
  }

  @Override
  public void close() {
    for (Pipeline pipeline : pipelines.values()) {
      pipeline.depth().close();
      pipeline.detection().close();
    }
  }

  private Detector detector(RobotId robot) {
    return detectorsInUse.computeIfAbsent(
        robot, _ -> detectors.detectorFor(robot.home(), tracked.getOrDefault(robot, List.of())));
  }

  private Pipeline pipeline(RobotId robot) {
    return pipelines.computeIfAbsent(robot, this::open);
  }

  private Pipeline open(RobotId robot) {
    var surfaces = new SurfaceMap();
    var drift = new DriftCorrector();
    HomeMap map = new HomeMap(commonsense);
    NewestFrameWorker detection =
        new NewestFrameWorker(
            "map-detections",
            frame -> {
              Detector detector = detector(robot);
              map.addDetections(
                  FrameDetections.withCues(frame, detector), FrameDetections.of(frame, detector));
            });
    NewestFrameWorker depth =
        new NewestFrameWorker(
            "map-depth",
            reported -> {
              Frame frame = drift.correct(reported);
              corrections.accept(robot, drift.correction());
              map.add(frame);
              surfaces.add(new DepthCloud(frame));
              if (frame.detections() == null && frame.colour() != null) {
                detection.offer(frame);
              }
            });
    return new Pipeline(map, surfaces, depth, detection);
  }
}

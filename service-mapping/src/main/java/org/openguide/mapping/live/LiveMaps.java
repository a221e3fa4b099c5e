package org.openguide.mapping.live;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.robot.RobotId;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.Spotter;
import org.openguide.mapping.survey.Atlas;
import org.openguide.mapping.survey.Surveyor;

/** Keeps a map for each robot, with one thread for depth and one for the neural detector. */
public final class LiveMaps implements MapService, SurfaceService, KeepOutListener, AutoCloseable {
  /** A frame, and the map in whose coordinates it is. */
  private record Posed(Frame frame, HomeMap map) {}

  private record Pipeline(
      Surveyor surveyor, NewestFrameWorker<Frame> depth, NewestFrameWorker<Posed> detection) {
    Atlas atlas() {
      return surveyor.standing().working();
    }
  }

  private final Function<RobotId, Surveyor> surveyors;
  private final Consumer<String> pinFrame;
  private final Detectors detectors;
  private final BiConsumer<RobotId, Transform3> corrections;
  private final Map<RobotId, List<Target>> tracked = new ConcurrentHashMap<>();
  private final Map<RobotId, Spotter> spotters = new ConcurrentHashMap<>();
  private final Map<RobotId, List<KeepOutZone>> zones = new ConcurrentHashMap<>();
  private final Map<RobotId, Pipeline> pipelines = new ConcurrentHashMap<>();

  /**
   * More at once would map no faster, and a stop would wait for a core behind them all. The spare
   * ones are for maps that are locked meanwhile.
   */
  private final Semaphore cores =
      new Semaphore(Runtime.getRuntime().availableProcessors() + 2, true);

  /**
   * Makes the service.
   *
   * @param detectors asked for only when a frame comes without detections
   * @param corrections hears, for each frame, of the motion from a robot's own poses to the map's
   */
  public LiveMaps(
      LiveMemory memory, Detectors detectors, BiConsumer<RobotId, Transform3> corrections) {
    this(memory::surveyorFor, memory::pin, detectors, corrections);
  }

  /** Makes a service whose maps are not stored. */
  public LiveMaps(
      Commonsense commonsense, Detectors detectors, BiConsumer<RobotId, Transform3> corrections) {
    this(
        robot -> new Surveyor(robot.home(), commonsense, InstantSource.system()),
        _ -> {},
        detectors,
        corrections);
  }

  private LiveMaps(
      Function<RobotId, Surveyor> surveyors,
      Consumer<String> pinFrame,
      Detectors detectors,
      BiConsumer<RobotId, Transform3> corrections) {
    this.surveyors = surveyors;
    this.pinFrame = pinFrame;
    this.detectors = detectors;
    this.corrections = corrections;
  }

  @Override
  public void accept(RobotId robot, Frame frame) {
    pipeline(robot).depth().offer(frame);
  }

  @Override
  public void track(RobotId robot, List<Target> targets) {
    // A tour's stand-ins name nothing, and with no targets the detector reports all that was
    // taught.
    tracked.put(
        robot,
        targets.stream().filter(target -> !target.label().startsWith("something ")).toList());
    spotters.remove(robot);
    pipeline(robot).surveyor().track(targets);
  }

  @Override
  public void bumped(RobotId robot, Pose2 pose) {
    pipeline(robot).atlas().map().bumped(pose);
  }

  @Override
  public void hindered(RobotId robot, Pose2 pose) {
    pipeline(robot).atlas().map().hindered(pose);
  }

  @Override
  public Optional<MapView> view(RobotId robot) {
    Surveyor.Standing now = pipeline(robot).surveyor().standing();
    Optional<MapView> view = now.working().map().view();
    // Zones lie in the saved map's frame.
    if (view.isPresent() && now.isKnown()) {
      zones.getOrDefault(robot, List.of()).forEach(zone -> block(view.get().floor(), zone));
    }
    return view;
  }

  @Override
  public Bearings bearings(RobotId robot) {
    Bearings now = pipeline(robot).surveyor().standing().bearings();
    boolean fenced = !zones.getOrDefault(robot, List.of()).isEmpty();
    return fenced && now.state() == Bearings.State.LOST ? now.in(Bearings.State.STRANDED) : now;
  }

  @Override
  public void relocate(RobotId robot) {
    pipeline(robot).surveyor().relocate();
  }

  @Override
  public void keepOut(RobotId robot, List<KeepOutZone> all) {
    zones.put(robot, List.copyOf(all));
    if (!all.isEmpty()) {
      pinFrame.accept(robot.home());
    }
  }

  @Override
  public List<Point2> surfaces(RobotId robot, FloorPlan part) {
    return pipeline(robot).atlas().surfaces().within(part);
  }

  /** Counts the frames that have gone into the maps, of all robots. */
  public long framesMapped() {
    return pipelines.values().stream().mapToLong(pipeline -> pipeline.depth().done()).sum();
  }

  /** Counts the frames that gave way to a newer one. */
  public long framesDropped() {
    return pipelines.values().stream().mapToLong(pipeline -> pipeline.depth().dropped()).sum();
  }

  @Override
  public void close() {
    for (Pipeline pipeline : pipelines.values()) {
      pipeline.depth().close();
      pipeline.detection().close();
    }
  }

  /** Writes to a view's own copy of the floor, before anyone else has it. The rim stays unseen. */
  private static void block(FloorPlan floor, KeepOutZone zone) {
    Grid grid = floor.grid();
    var columns = zone.corners().stream().mapToInt(at -> grid.column(at.x())).summaryStatistics();
    var rows = zone.corners().stream().mapToInt(at -> grid.row(at.y())).summaryStatistics();
    int lastRow = Math.min(grid.height() - 2, rows.getMax() + 1);
    int lastColumn = Math.min(grid.width() - 2, columns.getMax() + 1);
    for (int row = Math.max(1, rows.getMin() - 1); row <= lastRow; row++) {
      for (int column = Math.max(1, columns.getMin() - 1); column <= lastColumn; column++) {
        int cell = row * grid.width() + column;
        if (zone.touches(grid, cell)) {
          floor.cells()[cell] |= FloorPlan.OBSTACLE;
        }
      }
    }
  }

  private Spotter spotter(RobotId robot, Commonsense kinds) {
    return spotters.computeIfAbsent(
        robot,
        _ -> {
          List<Target> targets = tracked.getOrDefault(robot, List.of());
          return new Spotter(detectors.detectorFor(robot.home(), targets), targets, kinds);
        });
  }

  private Pipeline pipeline(RobotId robot) {
    return pipelines.computeIfAbsent(robot, this::open);
  }

  private Pipeline open(RobotId robot) {
    Surveyor surveyor = surveyors.apply(robot);
    var detection =
        new NewestFrameWorker<Posed>(
            "map-detections",
            new Semaphore(1),
            posed -> {
              Frame seen = spotter(robot, surveyor.commonsense()).see(posed.frame);
              posed.map.addDetections(seen, Objects.requireNonNull(seen.detections()));
            });
    var depth =
        new NewestFrameWorker<Frame>(
            "map-depth",
            cores,
            reported -> {
              Frame frame;
              Atlas atlas;
              synchronized (surveyor) {
                frame = surveyor.see(reported);
                atlas = surveyor.standing().working();
              }
              corrections.accept(robot, atlas.correction());
              if (frame.detections() == null && frame.colour() != null) {
                detection.offer(new Posed(frame, atlas.map()));
              }
            });
    return new Pipeline(surveyor, depth, detection);
  }
}

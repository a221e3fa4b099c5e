package org.openguide.mapping.survey;

import java.time.InstantSource;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.SavedMap;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.drift.DriftCorrector;
import org.openguide.mapping.store.SavedHome;
import org.openguide.mapping.surfaces.SurfaceMap;

/** All the maps that are in one frame, with what keeps the frames in it. Thread-safe. */
public final class Atlas {
  private static final double STRIDE_METRES = 0.25;
  private static final double STRIDE_RADIANS = 0.5;
  private static final Pose2 ORIGIN = new Pose2(0, 0, 0);

  private final InstantSource clock;
  private final HomeMap map;
  private final SurfaceMap surfaces = new SurfaceMap();
  private final DriftCorrector drift;
  private boolean simulated;
  private @Nullable Pose2 dock;
  private Pose2 last = ORIGIN;
  private Pose2 strideFrom = ORIGIN;
  private int strides;

  public Atlas(Commonsense commonsense, @Nullable SavedHome saved, InstantSource clock) {
    this.clock = clock;
    if (saved == null) {
      map = new HomeMap(commonsense, null, SceneGraph.EMPTY, clock);
      drift = new DriftCorrector();
      return;
    }
    map = new HomeMap(commonsense, saved.map(), saved.graph(), clock);
    surfaces.restore(saved.surfaces());
    drift = new DriftCorrector(saved.facets());
    drift.restart(Transform3.of(saved.poses().odometryOrigin()));
    simulated = saved.simulated();
    dock = saved.poses().dock();
    last = saved.poses().last();
    strideFrom = last;
  }

  public HomeMap map() {
    return map;
  }

  public SurfaceMap surfaces() {
    return surfaces;
  }

  /** Counts the short moves and turns made so far, each of which may have shown something new. */
  public synchronized int strides() {
    return strides;
  }

  /** Returns the motion from the robot's own poses to this frame. */
  public synchronized Transform3 correction() {
    return drift.correction();
  }

  synchronized void restart(Transform3 correction) {
    drift.restart(correction);
  }

  /** Adds a robot's frame, and returns it with its drift corrected. */
  synchronized Frame add(Frame reported) {
    Frame frame = drift.correct(reported);
    enter(frame);
    // Only the simulator sends its detections along.
    simulated |= reported.detections() != null;
    return frame;
  }

  /** Adds a frame whose pose is right as it is. */
  synchronized void addRecorded(Frame frame) {
    enter(frame);
    drift.learn(frame);
  }

  private void enter(Frame frame) {
    var cloud = new DepthCloud(frame);
    map.add(cloud);
    surfaces.add(cloud);
    last = frame.robot();
    if (dock == null) {
      dock = last;
      strideFrom = last;
    } else if (!last.isNear(strideFrom, STRIDE_METRES, STRIDE_RADIANS)) {
      strideFrom = last;
      strides++;
    }
  }

  /** Returns nothing while it is empty. */
  public synchronized Optional<SavedHome> save(String name) {
    Optional<SavedMap> saved;
    SceneGraph graph;
    synchronized (map) {
      saved = map.save();
      graph = map.graph();
    }
    var poses =
        new SavedHome.Poses(
            Objects.requireNonNullElse(dock, last), last, ORIGIN.movedBy(drift.correction()));
    return saved.map(
        cells ->
            new SavedHome(
                name,
                simulated,
                clock.instant(),
                cells,
                graph,
                drift.save(cells.floor()),
                surfaces.save(cells.floor()),
                poses));
  }
}

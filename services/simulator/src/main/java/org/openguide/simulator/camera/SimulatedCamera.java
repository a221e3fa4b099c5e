package org.openguide.simulator.camera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.scene.Furniture;

/**
 * A noisy depth camera on a robot, with a stand-in detector or a picture fit for a neural one. It
 * belongs to one thread at a time.
 */
public final class SimulatedCamera {
  /** The search benchmark's camera: 79° wide. */
  public static final Intrinsics STANDARD_LENS =
      Intrinsics.ofFieldOfView(320, 240, Math.toRadians(79));

  /** Optical frame to body, for a level camera above the robot's centre. */
  public static final Transform3 STANDARD_MOUNT =
      Transform3.cameraMount(Body.CAMERA_HEIGHT_METRES, 0);

  private static final double PERFECT_FROM_PIXELS = 16;

  private final Intrinsics lens;
  private final Transform3 mount;
  private final Perception perception;
  private final ModelledDetector detector;
  private final RandomGenerator noise;
  private Renderer renderer;
  private @Nullable MeshRenderer meshRenderer;
  private List<Sighting> sightings = List.of();
  private List<Thing> recognised = List.of();

  public SimulatedCamera(Home home, Perception perception, long seed) {
    this(home, perception, seed, STANDARD_LENS, STANDARD_MOUNT);
  }

  public SimulatedCamera(
      Home home, Perception perception, long seed, Intrinsics lens, Transform3 mount) {
    this.lens = lens;
    this.mount = mount;
    this.perception = perception;
    detector = new ModelledDetector(seed, lens);
    noise = new SplittableRandom(seed);
    renderer = new Renderer(home, lens);
    meshRenderer = meshRendererOf(home);
  }

  /** Shows a changed home from now on. */
  public void setHome(Home home) {
    renderer = new Renderer(home, lens);
    meshRenderer = meshRendererOf(home);
  }

  /**
   * Returns depth and detections, best first; for neural perception, depth and a colour picture.
   */
  public Frame capture(Pose2 robot, long stampNanos) {
    return capture(robot, stampNanos, false);
  }

  public Frame captureInColour(Pose2 robot, long stampNanos) {
    return capture(robot, stampNanos, true);
  }

  /** Returns the truth about the last frame: every thing that showed. Not for a search to read. */
  public List<Sighting> lastSightings() {
    return sightings;
  }

  /** Returns the things that got their true label in the last frame. Not for a search to read. */
  public List<Thing> lastRecognised() {
    return recognised;
  }

  private @Nullable MeshRenderer meshRendererOf(Home home) {
    return perception == Perception.NEURAL
        ? new MeshRenderer(home, lens, Furniture.installed())
        : null;
  }

  private Frame capture(Pose2 robot, long stampNanos, boolean inColour) {
    Transform3 cameraToWorld = Transform3.of(robot).after(mount);
    if (meshRenderer != null) {
      meshRenderer.render(cameraToWorld);
      sightings = meshRenderer.sightings();
      return new Frame(
          stampNanos,
          lens,
          meshRenderer.depth(DepthSensor.NOISY, noise),
          meshRenderer.colour(),
          cameraToWorld,
          robot,
          null);
    }
    renderer.render(cameraToWorld);
    sightings = renderer.sightings();
    recognised = new ArrayList<>();
    List<Detection> detections = new ArrayList<>();
    for (Sighting sighting : sightings) {
      Optional<Detection> detection =
          perception == Perception.PERFECT
              ? detectPerfectly(sighting)
              : detector.detect(sighting, robot, thing -> renderer.wholeArea(thing, cameraToWorld));
      detection.ifPresent(detections::add);
      if (detection.isPresent() && detection.get().label().equals(sighting.thing().label())) {
        recognised.add(sighting.thing());
      }
    }
    detections.sort(Comparator.comparingDouble(Detection::score).reversed());
    return new Frame(
        stampNanos,
        lens,
        renderer.depth(DepthSensor.NOISY, noise),
        inColour ? renderer.colour() : null,
        cameraToWorld,
        robot,
        List.copyOf(detections));
  }

  private static Optional<Detection> detectPerfectly(Sighting sighting) {
    Thing thing = sighting.thing();
    return Math.sqrt(sighting.areaInRange()) < PERFECT_FROM_PIXELS
        ? Optional.empty()
        : Optional.of(new Detection(thing.label(), 1, sighting.box(), thing.colour().spoken()));
  }
}

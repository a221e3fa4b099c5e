package org.openguide.training.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.mapping.objects.SmallShapes;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.truth.ReachableFloor;

/**
 * Shapes from random views of a home, labelled by the simulator's truth. Things of any size are
 * strewn about, so that the judge learns what a thing looks like and not where this home has them.
 */
final class ShapeExamples {
  record Example(SmallShapes.Described shape, boolean isThing) {}

  private static final int VIEWS_OF_ONE_STREWING = 100;
  private static final double STREWN_SHARE = 0.6;
  private static final double FARTHEST_METRES = 4;
  private static final double LARGEST_RADIUS_METRES = 0.375;
  private static final double TALLEST_METRES = 0.6;

  private final Home home;
  private final RandomGenerator random;
  private final List<Box> tops;
  private final List<Point2> floor;

  private ShapeExamples(Home home, long seed) {
    this.home = home;
    random = new SplittableRandom(seed);
    tops =
        home.things().stream()
            .filter(thing -> thing.carrierId() == Thing.NO_CARRIER && thing.bounds().bottom() < 0.1)
            .flatMap(thing -> thing.parts().stream())
            .filter(part -> Math.min(part.width(), part.depth()) > 0.3 && part.top() < 1.4)
            .toList();
    ReachableFloor reachable = ReachableFloor.ofRobot(home);
    floor = reachable.cells().mapToObj(reachable.grid()::centre).toList();
  }

  static List<Example> in(Home home, int views, long seed) {
    var source = new ShapeExamples(home, seed);
    List<Example> examples = new ArrayList<>();
    for (int taken = 0; taken < views && !source.tops.isEmpty(); taken += VIEWS_OF_ONE_STREWING) {
      examples.addAll(source.view(source.strewn(), Math.min(VIEWS_OF_ONE_STREWING, views - taken)));
    }
    return examples;
  }

  private Home strewn() {
    Home strewn = home;
    for (Box top : tops) {
      double length = logEvenly(0.07, 0.4);
      Point2 at =
          top.point(
              (random.nextDouble() - 0.5) * Math.max(0, top.depth() - length),
              (random.nextDouble() - 0.5) * Math.max(0, top.width() - length));
      Box box =
          Box.at(
              Pose2.at(at, random.nextDouble(Math.PI)),
              length,
              length * random.nextDouble(0.25, 1),
              top.top(),
              top.top() + logEvenly(0.006, random.nextBoolean() ? 0.04 : 0.3));
      if (random.nextDouble() < STREWN_SHARE && isFree(box, strewn)) {
        strewn =
            strewn.with(
                Thing.of(
                    strewn.unusedId(),
                    "box",
                    Colour.WHITE,
                    Shape.BLOCK,
                    box,
                    List.of(),
                    Thing.NO_CARRIER));
      }
    }
    return strewn;
  }

  /** Half the views are the benchmark camera's. The rest are mounted as a user may choose to. */
  private List<Example> view(Home strewn, int views) {
    Transform3 mount =
        random.nextBoolean()
            ? SimulatedCamera.STANDARD_MOUNT
            : Transform3.cameraMount(random.nextDouble(0.75, 1.1), random.nextDouble(0.35));
    var camera =
        new SimulatedCamera(
            strewn, Perception.PERFECT, random.nextLong(), SimulatedCamera.STANDARD_LENS, mount);
    List<Example> examples = new ArrayList<>();
    for (int view = 0; view < views; view++) {
      Frame frame = camera.capture(poseFacing(tops.get(random.nextInt(tops.size()))), view);
      for (SmallShapes.Described shape : SmallShapes.describe(frame)) {
        examples.add(
            new Example(
                shape,
                camera.lastSightings().stream()
                    .anyMatch(seen -> isWholeOf(seen.thing().bounds(), shape.extent()))));
      }
    }
    return examples;
  }

  /** Returns a pose in the same room if one is soon found, and else any. */
  private Pose2 poseFacing(Box top) {
    Point2 middle = top.centre().onFloor();
    Point2 from = floor.get(random.nextInt(floor.size()));
    for (int tries = 0;
        tries < 200
            && (from.distanceTo(middle) > FARTHEST_METRES
                || !home.roomAt(from).equals(home.roomAt(middle)));
        tries++) {
      from = floor.get(random.nextInt(floor.size()));
    }
    return Pose2.at(from, from.bearingTo(middle) + random.nextDouble(-0.8, 0.8));
  }

  /** The foot of a vase is no small flat thing, so a shape must reach the thing's top too. */
  private static boolean isWholeOf(Box thing, Extent shape) {
    Point3 centre = shape.centre();
    return thing.radius() < LARGEST_RADIUS_METRES
        && thing.height() < TALLEST_METRES
        && thing.distanceTo(centre.x(), centre.y()) < 0.07
        && Math.abs(shape.maxZ() - thing.top()) < 0.02 + 0.35 * thing.height()
        && shape.minZ() > thing.bottom() - 0.06
        && shape.minZ() < thing.bottom() + 0.03 + thing.height() / 2;
  }

  private static boolean isFree(Box box, Home home) {
    return home.things().stream()
        .flatMap(thing -> thing.parts().stream())
        .noneMatch(
            part ->
                part.top() > box.bottom() + 0.002
                    && part.bottom() < box.top()
                    && part.distanceTo(box.x(), box.y()) < box.radius());
  }

  private double logEvenly(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}

package org.openguide.simulator.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.truth.ReachableFloor;

class RendererTest {
  private static final Home HOUSE = Homes.open(Homes.DEFAULT, null);
  private static final ReachableFloor FLOOR = ReachableFloor.ofRobot(HOUSE);
  private static final int[] CELLS = FLOOR.cells().toArray();
  private static final Intrinsics LENS = new Intrinsics(48, 36, 30, 33, 22.3, 18.9);

  @Property(seed = "1", tries = 60)
  void agreesWithCastingEachRayAtEveryBox(
      @ForAll long place,
      @ForAll @DoubleRange(min = -3, max = 3) double yaw,
      @ForAll @DoubleRange(min = -1, max = 1) double tilt,
      @ForAll boolean rolled) {
    Point2 spot = FLOOR.grid().centre(CELLS[new SplittableRandom(place).nextInt(CELLS.length)]);
    Transform3 camera =
        Transform3.of(Pose2.at(spot, yaw))
            .after(Transform3.cameraMount(0.881, tilt))
            .after(Transform3.of(new Point3(0, 0, 0), 0, 0, rolled ? 0.2 : 0, 1));
    Renderer renderer = new Renderer(HOUSE, LENS);
    renderer.render(camera);

    for (int v = 0; v < LENS.height(); v++) {
      for (int u = 0; u < LENS.width(); u++) {
        Point3 from = camera.translation();
        Point3 to = camera.apply(LENS.backProject(u, v, 1));
        double rise = to.z() - from.z();
        double structure =
            Math.abs((rise < 0 ? from.z() : HOUSE.ceilingMetres() - from.z()) / rise);
        double nearest = Math.min(structure, cast(HOUSE.walls(), from, to));
        for (Thing thing : HOUSE.things()) {
          nearest = Math.min(nearest, cast(thing.parts(), from, to));
        }
        assertThat(renderer.depthAt(u, v)).isCloseTo(nearest, within(2e-3));
        Optional<Thing> shown = renderer.thingAt(u, v);
        if (shown.isPresent()) {
          assertThat(cast(shown.get().parts(), from, to)).isCloseTo(nearest, within(2e-3));
        }
      }
    }
  }

  private static double cast(List<Box> boxes, Point3 from, Point3 to) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Box box : boxes) {
      double[] start = local(box, from);
      double[] end = local(box, to);
      double[] size = {box.depth(), box.width(), box.height()};
      double enters = 0;
      double leaves = Double.POSITIVE_INFINITY;
      for (int axis = 0; axis < 3; axis++) {
        double first = (-size[axis] / 2 - start[axis]) / (end[axis] - start[axis]);
        double second = (size[axis] / 2 - start[axis]) / (end[axis] - start[axis]);
        enters = Math.max(enters, Math.min(first, second));
        leaves = Math.min(leaves, Math.max(first, second));
      }
      nearest = enters < leaves ? Math.min(nearest, enters) : nearest;
    }
    return nearest;
  }

  private static double[] local(Box box, Point3 point) {
    double dx = point.x() - box.x();
    double dy = point.y() - box.y();
    return new double[] {
      dx * box.cos() + dy * box.sin(), dy * box.cos() - dx * box.sin(), point.z() - box.centre().z()
    };
  }
}

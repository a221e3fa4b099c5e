package org.openguide.simulator.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.scene.Furniture;
import org.openguide.simulator.scene.Mesh;
import org.openguide.simulator.scene.Props;

class MeshRendererTest {
  private static final Intrinsics LENS = Intrinsics.ofFieldOfView(80, 60, Math.toRadians(79));
  private static final Home STUDIO = Homes.open("studio", null);
  private static final Transform3 FACING_EAST =
      Transform3.of(new Pose2(2, 2.75, 0)).after(SimulatedCamera.STANDARD_MOUNT);

  private static Home bareWith(Thing... things) {
    return new Home(
        "bare",
        STUDIO.ceilingMetres(),
        STUDIO.rooms(),
        STUDIO.walls(),
        List.of(things),
        STUDIO.start());
  }

  private static Thing thing(int id, String label, Colour colour, Box box) {
    return Thing.of(id, label, colour, Kind.shapeOf(label), box, List.of(), Thing.NO_CARRIER);
  }

  private static MeshRenderer rendered(Home home, Furniture furniture, Transform3 camera) {
    var renderer = new MeshRenderer(home, LENS, furniture);
    renderer.render(camera);
    return renderer;
  }

  private static DepthImage exact(MeshRenderer renderer) {
    return renderer.depth(DepthSensor.EXACT, new SplittableRandom(1));
  }

  @Property(seed = "1", tries = 15)
  void boxesHaveTheDepthThatThePlainRendererGivesThem(
      @ForAll @DoubleRange(min = -3, max = 3) double yaw,
      @ForAll @DoubleRange(min = -0.3, max = 0.6) double tilt,
      @ForAll @DoubleRange(min = -0.2, max = 0.2) double halfRoll) {
    Home home =
        bareWith(
            thing(0, "desk", Colour.BROWN, Box.at(new Pose2(3.4, 2.5, 0.4), 1.2, 0.6, 0, 0.74)));
    Transform3 camera =
        Transform3.of(new Pose2(2, 2.75, yaw))
            .after(Transform3.cameraMount(1.1, tilt))
            .after(Transform3.of(new Point3(0, 0, 0), 0, 0, halfRoll, 1));
    var plain = new Renderer(home, LENS);
    plain.render(camera);
    float[] expected = plain.depth(DepthSensor.EXACT, new SplittableRandom(1)).metres();

    float[] metres = exact(rendered(home, Furniture.NONE, camera)).metres();

    assertThat(
            IntStream.range(0, metres.length)
                .filter(i -> Math.abs(metres[i] - expected[i]) > 0.02)
                .count())
        .as("pixels that differ, as those on an edge may")
        .isLessThan(metres.length / 50);
  }

  @Test
  void colourDepthAndTruthShowAThingAtTheSamePixels() {
    Home home =
        bareWith(thing(0, "vase", Colour.BLUE, Box.at(new Pose2(3, 2.9, 0), 0.4, 0.4, 0.5, 1.1)));
    MeshRenderer renderer = rendered(home, Furniture.NONE, FACING_EAST);
    int[] rgb = renderer.colour().rgb();
    DepthImage depth = exact(renderer);
    int near = 0;
    int disagreeing = 0;
    for (int v = 0; v < LENS.height(); v++) {
      for (int u = 0; u < LENS.width(); u++) {
        int pixel = rgb[(2 * v + 1) * 2 * LENS.width() + 2 * u + 1];
        boolean isBlue = (pixel & 0xff) > (pixel >> 16) + 30;
        near += depth.at(u, v) < 1.25 ? 1 : 0;
        disagreeing += isBlue == depth.at(u, v) < 1.25 ? 0 : 1;
      }
    }

    assertThat(near).isGreaterThan(300);
    assertThat(disagreeing).isLessThan(near / 15);
    assertThat(renderer.sightings().getFirst().area()).isEqualTo(near * 64.0);
  }

  @Test
  void everyModelLoadsAndFillsItsThingsBox() {
    assumeFalse(Furniture.installed().isEmpty(), "sweethome3d-furniture is not installed");
    for (Thing thing : Homes.open("family-house", null).things()) {
      Mesh mesh = Props.of(thing, bareWith(thing), Furniture.installed());
      float[] points = mesh.points();
      Box box = thing.bounds();

      assertThat(
              Arrays.stream(mesh.corners())
                  .mapToDouble(i -> box.distanceTo(points[3 * i], points[3 * i + 1]))
                  .max()
                  .orElseThrow())
          .as(thing.label())
          .isLessThan(1e-3);
      assertThat(
              Arrays.stream(mesh.corners()).mapToDouble(i -> points[3 * i + 2]).max().orElseThrow())
          .as(thing.label())
          .isCloseTo(box.top(), within(1e-3));
    }
  }

  @Test
  void aModelsSeatIsWhereThingsLieOnIt() {
    assumeFalse(Furniture.installed().isEmpty(), "sweethome3d-furniture is not installed");
    Box box = Box.at(new Pose2(3, 2.75, 0), 2, 0.9, 0, 0.85);
    Thing couch =
        Thing.of(0, "couch", Colour.RED, Shape.COUCH, box, List.of(0.33), Thing.NO_CARRIER);
    Transform3 fromAbove =
        Transform3.of(new Pose2(3.15, 2.9, 0)).after(Transform3.cameraMount(2, Math.PI / 2));

    DepthImage depth = exact(rendered(bareWith(couch), Furniture.installed(), fromAbove));

    assertThat(2.0 - depth.at(40, 30)).isCloseTo(0.33, within(0.02));
  }
}

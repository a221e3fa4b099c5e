package org.openguide.contracts.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Place;

class GeometryTest {
  private static Transform3 randomMotion(RandomGenerator random) {
    return Transform3.of(
        randomPoint(random),
        random.nextGaussian(),
        random.nextGaussian(),
        random.nextGaussian(),
        random.nextGaussian());
  }

  private static Point3 randomPoint(RandomGenerator random) {
    return new Point3(
        random.nextDouble(-20, 20), random.nextDouble(-20, 20), random.nextDouble(-20, 20));
  }

  @Property(seed = "1")
  void motionsKeepDistancesComposeAndInvert(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Transform3 first = randomMotion(random);
    Transform3 second = randomMotion(random);
    Point3 a = randomPoint(random);
    Point3 b = randomPoint(random);

    assertThat(first.apply(a).distanceTo(first.apply(b))).isCloseTo(a.distanceTo(b), within(1e-9));
    assertThat(second.after(first).apply(a).distanceTo(second.apply(first.apply(a))))
        .isLessThan(1e-9);
    assertThat(first.inverse().apply(first.apply(a)).distanceTo(a)).isLessThan(1e-9);
  }

  @Property(seed = "2")
  void wrappingKeepsTheDirection(@ForAll @DoubleRange(min = -100, max = 100) double radians) {
    double wrapped = Angles.wrap(radians);

    assertThat(wrapped).isBetween(-Math.PI, Math.PI);
    assertThat(Math.sin(wrapped)).isCloseTo(Math.sin(radians), within(1e-9));
    assertThat(Math.cos(wrapped)).isCloseTo(Math.cos(radians), within(1e-9));
  }

  @Property(seed = "3")
  void theRightOfTheImageIsTheRobotsRight(@ForAll @DoubleRange(min = -4, max = 4) double yaw) {
    Pose2 robot = new Pose2(3, -2, yaw);
    Intrinsics lens = Intrinsics.ofFieldOfView(640, 480, Math.PI / 2);

    Point3 seen =
        Transform3.of(robot)
            .after(Transform3.cameraMount(0.9, 0))
            .apply(lens.backProject(639.5, 479.5, 1));

    assertThat(robot.turnTowards(seen.onFloor())).isCloseTo(-Math.PI / 4, within(1e-9));
    assertThat(seen.z()).isCloseTo(0.9 - 0.75, within(1e-9));
  }

  @Property(seed = "4")
  void aPointLiesInItsCellOnBothSidesOfZero(
      @ForAll @DoubleRange(min = -4.99, max = 4.99) double x,
      @ForAll @DoubleRange(min = -2.99, max = 2.99) double y) {
    Grid grid = new Grid(0.05, -100, -60, 200, 120);

    assertThat(grid.centreX(grid.cellAt(x, y))).isCloseTo(x, within(0.0251));
    assertThat(grid.centreY(grid.cellAt(x, y))).isCloseTo(y, within(0.0251));
    assertThat(grid.cellAt(x + 10.01, y)).isEqualTo(-1);
  }

  @Property(seed = "5")
  void aPlaceHasSixEqualSides(@ForAll @IntRange(max = 359) int degrees) {
    double radians = Math.toRadians(degrees + 0.5);

    assertThat(Place.side(Math.cos(radians), Math.sin(radians))).isEqualTo(degrees / 60);
  }
}

package org.openguide.simulator.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;

class SimulatedCameraTest {
  private static final double FOCAL_AT_640 = 2 * SimulatedCamera.STANDARD_LENS.fx();
  private static final Pose2 ORIGIN = new Pose2(0.1, 0.1, 0);

  /** A thin square at the camera's height, facing it from so far ahead. */
  private static Thing square(int id, String label, double ahead, double left, double side) {
    Box box =
        Box.at(
            new Pose2(ORIGIN.x() + ahead, ORIGIN.y() + left, 0),
            side,
            0.001,
            0.88 - side / 2,
            0.88 + side / 2);
    return Thing.of(id, label, Colour.RED, Shape.BLOCK, box, List.of(), Thing.NO_CARRIER);
  }

  private static Home homeWith(Thing... things) {
    return new Home("test", 2.5, List.of(), List.of(), List.of(things), ORIGIN);
  }

  private static List<Detection> detect(Home home, Perception perception, Pose2 pose) {
    return new SimulatedCamera(home, perception, 1).capture(pose, 0).detections();
  }

  /** Runs the model on one sighting under many seeds. */
  private static List<Detection> sample(double sizePixels, double visibleShare) {
    double area = sizePixels * sizePixels;
    Sighting sighting =
        new Sighting(square(0, "cup", 1, 0, 0.1), area, area, new PixelBox(100, 100, 140, 120));
    return IntStream.range(0, 20_000)
        .mapToObj(seed -> new ModelledDetector(seed, SimulatedCamera.STANDARD_LENS))
        .flatMap(detector -> detector.detect(sighting, ORIGIN, _ -> area / visibleShare).stream())
        .toList();
  }

  private static double share(List<Detection> all, Predicate<Detection> test) {
    return (double) all.stream().filter(test).count() / all.size();
  }

  @ParameterizedTest
  @CsvSource({"27, 1, 0.425", "200, 0.6, 0.85", "200, 0.3, 0.425", "16, 1, 0.093"})
  void recallFollowsSizeAndVisibleShare(double sizePixels, double visibleShare, double recall) {
    assertThat(sample(sizePixels, visibleShare).size() / 20_000.0).isCloseTo(recall, within(0.012));
  }

  @Test
  void labelsScoresColoursAndBoxesErrAsStated() {
    List<Detection> all = sample(200, 1);
    List<Detection> right = all.stream().filter(seen -> seen.label().equals("cup")).toList();
    List<Detection> wrong = all.stream().filter(seen -> !seen.label().equals("cup")).toList();

    assertThat((double) wrong.size() / all.size()).isCloseTo(0.15, within(0.01));
    assertThat(share(wrong, seen -> Set.of("bowl", "vase").contains(seen.label())))
        .isCloseTo(0.81, within(0.03));
    assertThat(share(right, seen -> seen.score() > 0.9116)).isCloseTo(0.5, within(0.02));
    assertThat(share(wrong, seen -> seen.score() > 0.8232)).isCloseTo(0.5, within(0.03));
    assertThat(share(all, seen -> "red".equals(seen.colour()))).isCloseTo(0.85, within(0.01));
    assertThat(share(all, seen -> Math.abs(seen.box().left() - 100) <= 2)).isEqualTo(1);
    assertThat(share(all, seen -> Math.abs(seen.box().left() - 100) <= 1))
        .isCloseTo(0.5, within(0.02));
    assertThat(sample(23, 1)).isNotEmpty().allMatch(seen -> seen.colour() == null);
  }

  @Property(seed = "1", tries = 40)
  void standingStillRollsNothingAgainAndALabelLastsThroughItsSector(@ForAll long seed) {
    SimulatedCamera camera =
        new SimulatedCamera(homeWith(square(0, "tv", 3, 1, 0.8)), Perception.MODELLED, seed);
    Set<String> labels = new HashSet<>();
    for (int step = 0; step < 6; step++) {
      Pose2 pose = ORIGIN.advanced(-0.5 * step);
      List<Detection> seen = camera.capture(pose, 0).detections();
      assertThat(camera.capture(pose, 1).detections()).isEqualTo(seen);
      seen.forEach(detection -> labels.add(detection.label()));
    }
    assertThat(labels).hasSize(1);
  }

  @Test
  void whatIsHiddenOrCutOffByTheEdgeCountsTowardsTheWholeArea() {
    Thing atTheEdge = square(0, "tv", 2, 2 * 320 / FOCAL_AT_640, 0.5);
    Thing halfHidden = square(1, "tv", 2, 0, 0.5);
    Renderer renderer =
        new Renderer(
            homeWith(atTheEdge, halfHidden, square(2, "box", 1, -0.2, 0.4)),
            SimulatedCamera.STANDARD_LENS);
    Transform3 camera = Transform3.of(ORIGIN).after(SimulatedCamera.STANDARD_MOUNT);
    renderer.render(camera);

    for (Sighting seen : renderer.sightings().subList(0, 2)) {
      double whole = renderer.wholeArea(seen.thing(), camera);
      assertThat(Math.sqrt(whole)).isCloseTo(0.25 * FOCAL_AT_640, within(2.0));
      assertThat(seen.area() / whole).isCloseTo(0.5, within(0.03));
    }
  }

  @Test
  void thePerfectDetectorNeedsSixteenPixelsWithinRange() {
    Home home =
        homeWith(
            square(0, "cup", 2, 0, 2 * 20 / FOCAL_AT_640),
            square(1, "keys", 2, 0.5, 2 * 12 / FOCAL_AT_640),
            square(2, "tv", 5.2, -2, 1));

    assertThat(detect(home, Perception.PERFECT, ORIGIN))
        .containsExactly(new Detection("cup", 1, new PixelBox(155, 115, 165, 125), "red"));
  }

  @Test
  void depthHasTheStatedRangeNoiseAndHoles() {
    double[] middle = depthsOfWallAt(3);
    double[] measured = Arrays.stream(middle).filter(Double::isFinite).toArray();

    assertThat(1 - (double) measured.length / middle.length).isCloseTo(0.02, within(0.005));
    assertThat(Arrays.stream(measured).average().orElseThrow()).isCloseTo(3, within(0.003));
    assertThat(
            Math.sqrt(Arrays.stream(measured).map(z -> (z - 3) * (z - 3)).average().orElseThrow()))
        .isCloseTo(0.036, within(0.002));
    assertThat(Arrays.stream(depthsOfWallAt(0.25)).distinct())
        .containsOnly(Double.NEGATIVE_INFINITY, Double.NaN);
    assertThat(Arrays.stream(depthsOfWallAt(6)).distinct())
        .containsOnly(Double.POSITIVE_INFINITY, Double.NaN);
  }

  private static double[] depthsOfWallAt(double metres) {
    Home home = homeWith(square(0, "door", metres, 0, 12));
    float[] depths =
        new SimulatedCamera(home, Perception.PERFECT, 1).capture(ORIGIN, 0).depth().metres();
    return IntStream.range(90 * 320, 140 * 320).mapToDouble(i -> depths[i]).toArray();
  }
}

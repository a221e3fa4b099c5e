package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.Step;
import org.openguide.mapping.FrameDetections;
import org.openguide.mapping.Spotter;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;

/** The second look and the memory of views, with a detector that needs red things to be large. */
class SpottingTest {
  private static final class RedCups implements Detector {
    private int runs;

    @Override
    public List<Detection> detect(ColourImage image, double minScore) {
      runs++;
      int[] red =
          IntStream.range(0, image.rgb().length)
              .filter(i -> image.rgb()[i] >> 16 > 3 * (image.rgb()[i] >> 8 & 0xff))
              .toArray();
      IntSummaryStatistics across =
          Arrays.stream(red).map(i -> i % image.width()).summaryStatistics();
      return red.length < image.rgb().length / 500
          ? List.of()
          : List.of(
              new Detection(
                  "cup",
                  0.9,
                  new PixelBox(
                      across.getMin(),
                      Math.floorDiv(red[0], image.width()),
                      across.getMax() + 1,
                      Math.ceilDiv(red[red.length - 1], image.width())),
                  null));
    }

    @Override
    public Set<String> labels() {
      return Set.of("cup");
    }
  }

  @TempDir Path folder;
  private final RedCups detector = new RedCups();

  private static List<Target> targets(String name) {
    return List.of(Target.any(Flats.LANGUAGE.profileOf(name)));
  }

  private SimulatedCamera camera() throws IOException {
    return new SimulatedCamera(
        Flats.with(
            folder,
            "open",
            """
            {"label": "coffee table", "at": [3.4, 2.6], "colour": "white",
             "holds": [{"label": "cup", "at": [3.3, 2.7], "colour": "red"}]}
            """),
        Perception.NEURAL,
        1);
  }

  @Test
  void aZoomedLookFindsWhatIsTooSmallInTheWholePicture() throws IOException {
    SimulatedCamera camera = camera();
    Frame frame = camera.capture(new Pose2(1.3, 2, 0), 0);
    PixelBox truth = camera.lastSightings().getLast().box();
    assertThat(FrameDetections.of(frame, detector)).isEmpty();

    assertThat(new Spotter(detector, targets("cup")).see(frame).detections())
        .singleElement()
        .matches(cup -> cup.box().overlap(truth) > 0.6);
  }

  @Test
  void largeTargetsAndBareWallsGetNoSecondLook() throws IOException {
    new Spotter(detector, targets("couch")).see(camera().capture(new Pose2(1.3, 2, 0), 0));
    new Spotter(detector, targets("cup")).see(camera().capture(new Pose2(2, 2, Math.PI), 0));

    assertThat(detector.runs).isEqualTo(2);
  }

  @Test
  void aSurfaceThatShowedNothingIsNotZoomedAgain() throws IOException {
    Frame frame = camera().capture(new Pose2(1.3, 2, 0), 0);
    var spotter = new Spotter(detector, targets("remote"));

    IntStream.range(0, 20).forEach(_ -> spotter.see(frame));

    assertThat(detector.runs).isBetween(21, 22);
  }

  @Test
  void aFullTurnOnTheSpotComesBackToAKnownView() throws IOException {
    Frame frame = camera().capture(new Pose2(1.3, 2, 0), 0);
    var spotter = new SteppedSpotter(detector, targets("couch"));
    Pose2 pose = frame.robot();

    for (int step = 0; step < 30; step++) {
      spotter.see(
          new Frame(
              0,
              frame.intrinsics(),
              frame.depth(),
              frame.colour(),
              frame.cameraToWorld(),
              pose,
              null));
      pose = Step.LEFT.from(pose);
    }

    assertThat(detector.runs).isEqualTo(12);
  }
}

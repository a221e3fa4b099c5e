package org.openguide.benchmark.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import org.openguide.mapping.live.LiveMaps;
import org.openguide.nlu.Language;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.VirtualRobot;

/** A real camera's frames go over the socket, through DETR and into the map, as a robot's would. */
class NeuralDetectorTest {
  private static final Path LOUNGE =
      Path.of(System.getProperty("openguide.testData", "absent"), "rgbd/lounge");

  @Test
  void colourFramesWithoutDetectionsPutWhatDetrSeesOnTheMap() throws IOException {
    assumeTrue(Files.exists(LOUNGE), "needs " + LOUNGE);
    try (DetrDetector detector = detector();
        var maps =
            new LiveMaps(Language.withoutModel().commonsense(), (_, _) -> detector, (_, _) -> {});
        var robot = VirtualRobot.start(Homes.open("studio", null), Rig.SETUP);
        var gateway = new RosbridgeGateway(maps)) {
      robot.show(recorded());
      gateway.connect(Rig.ID, RobotAddress.parse(robot.address().toString(), null));
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
      List<SeenObject> objects = List.of();
      while (objects.isEmpty() && System.nanoTime() < deadline) {
        LockSupport.parkNanos(200_000_000);
        objects = maps.view(Rig.ID).map(MapView::objects).orElse(List.of());
      }
      // The frame shows a poster of people, on a wall to the left and a step or two away.
      SeenObject person =
          objects.stream().filter(seen -> seen.label().equals("person")).findFirst().orElseThrow();
      Pose2 from = robot.state().truth();
      assertThat(from.turnTowards(person.position().onFloor())).isBetween(0.0, 0.5);
      assertThat(from.position().distanceTo(person.position().onFloor())).isBetween(1.0, 3.0);
    }
  }

  private static DetrDetector detector() {
    try {
      return DetrDetector.load(ModelStore.standard());
    } catch (ModelUnavailableException fault) {
      return abort(fault.getMessage());
    }
  }

  private static Frame recorded() throws IOException {
    BufferedImage depth = ImageIO.read(LOUNGE.resolve("frame-000003.depth.png").toFile());
    int width = depth.getWidth();
    int height = depth.getHeight();
    int[] millimetres = depth.getRaster().getSamples(0, 0, width, height, 0, (int[]) null);
    float[] metres = new float[millimetres.length];
    for (int i = 0; i < metres.length; i++) {
      metres[i] = millimetres[i] / 1000f;
    }
    return new Frame(
        0,
        Intrinsics.ofFieldOfView(width, height, 1.05),
        new DepthImage(width, height, metres),
        ImageFiles.readUpright(LOUNGE.resolve("frame-000003.color.jpg")),
        Transform3.IDENTITY,
        new Pose2(0, 0, 0),
        null);
  }
}

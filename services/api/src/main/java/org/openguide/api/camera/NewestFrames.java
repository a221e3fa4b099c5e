package org.openguide.api.camera;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.openguide.api.protocol.Pictures;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.map.FrameSink;
import org.openguide.contracts.robot.RobotId;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Holds each robot's newest frame, and makes a picture of it when asked. Nothing is stored. */
@Component
public final class NewestFrames implements FrameSink {
  /** An older picture would pass for the present. */
  private static final Duration FRESH_FOR = Duration.ofSeconds(3);

  private static final double BLACK_AT_METRES = 6;

  private record Shot(long receivedNanos, Supplier<byte[]> jpeg) {}

  private final Map<RobotId, Shot> newest = new ConcurrentHashMap<>();

  @Override
  public void accept(RobotId robot, Frame frame) {
    newest.put(
        robot, new Shot(System.nanoTime(), SingletonSupplier.of(() -> jpegOf(frame))::obtain));
  }

  Optional<byte[]> jpeg(RobotId robot) {
    return Optional.ofNullable(newest.get(robot))
        .filter(shot -> System.nanoTime() - shot.receivedNanos() < FRESH_FOR.toNanos())
        .map(shot -> shot.jpeg().get());
  }

  private static byte[] jpegOf(Frame frame) {
    ColourImage colour = frame.colour() != null ? frame.colour() : inGrey(frame.depth());
    var image = new BufferedImage(colour.width(), colour.height(), BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, colour.width(), colour.height(), colour.rgb());
    return Pictures.encode(image, "jpeg");
  }

  private static ColourImage inGrey(DepthImage depth) {
    int[] rgb = new int[depth.metres().length];
    Arrays.setAll(
        rgb,
        pixel -> {
          float metres = depth.metres()[pixel];
          return DepthImage.isMeasured(metres)
              ? 0x010101 * (int) (255 * Math.max(0, 1 - metres / BLACK_AT_METRES))
              : 0;
        });
    return new ColourImage(depth.width(), depth.height(), rgb);
  }
}

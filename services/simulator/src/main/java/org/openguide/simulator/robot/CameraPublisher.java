package org.openguide.simulator.robot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Publishes what the ZED wrapper would, and the stand-in detector's boxes. */
final class CameraPublisher {
  private static final String COMPRESSED = "sensor_msgs/CompressedImage";

  /** compressedDepth's defaults, for a quantisation of 100 and a range of 10 m. */
  private static final float SCALE = 10_100;

  private static final float OFFSET = -1009;

  private final Bridge bridge;
  private final Spelling spelling;
  private final Set<Fault> faults;
  private final RobotSetup setup;
  private @Nullable SimulatedCamera camera;
  private @Nullable Home shown;
  private boolean knocked;
  private @Nullable Frame last;

  CameraPublisher(Bridge bridge, Spelling spelling, Set<Fault> faults, RobotSetup setup) {
    this.bridge = bridge;
    this.spelling = spelling;
    this.faults = faults;
    this.setup = setup;
  }

  void publish(KobukiBase.State state, Home home, List<Pit> pits, @Nullable Frame recorded) {
    if (!bridge.hasSubscribersBelow(Spelling.CAMERA)) {
      return;
    }
    Frame frame =
        recorded != null
            ? recorded
            : last != null && faults.contains(Fault.FROZEN_FRAMES) ? last : capture(home, state);
    last = frame;
    boolean blank = faults.contains(Fault.BLANK_DEPTH);
    float[] metres =
        blank || !pits.isEmpty() ? frame.depth().metres().clone() : frame.depth().metres();
    pits.forEach(pit -> pit.carve(frame, metres));
    if (blank) {
      Arrays.fill(metres, 0);
    }
    long stamp = state.stampNanos();
    Intrinsics lens = frame.intrinsics();
    // Depth goes last, so that a reader already has all that belongs to it.
    bridge.publish(Spelling.CAMERA_INFO, "sensor_msgs/CameraInfo", () -> cameraInfo(stamp, lens));
    if (frame.detections() != null) {
      bridge.publish(
          "/openguide/modelled_detections", "std_msgs/String", () -> detections(stamp, frame));
    }
    if (frame.colour() != null) {
      bridge.publish(spelling.colourTopic(), COMPRESSED, () -> jpeg(stamp, frame));
    }
    if (!faults.contains(Fault.SILENT_DEPTH)) {
      bridge.publish(Spelling.DEPTH, "sensor_msgs/Image", () -> depth(stamp, lens, metres));
      bridge.publish(
          Spelling.DEPTH + "/compressedDepth", COMPRESSED, () -> png(stamp, lens, metres));
    }
  }

  private Frame capture(Home home, KobukiBase.State state) {
    return setup.pictures().withColour()
        ? camera(home).captureInColour(state.truth(), state.stampNanos())
        : camera(home).capture(state.truth(), state.stampNanos());
  }

  private SimulatedCamera camera(Home home) {
    if (camera == null || !home.equals(shown) || knocked != faults.contains(Fault.KNOCKED_CAMERA)) {
      shown = home;
      knocked = faults.contains(Fault.KNOCKED_CAMERA);
      Transform3 mount =
          Transform3.cameraMount(Body.CAMERA_HEIGHT_METRES, Math.toRadians(knocked ? 6 : 0));
      camera =
          new SimulatedCamera(
              home, setup.perception(), setup.seed(), SimulatedCamera.STANDARD_LENS, mount);
    }
    return camera;
  }

  private ObjectNode cameraInfo(long stamp, Intrinsics published) {
    boolean odd = faults.contains(Fault.ODD_CAMERA_INFO);
    int times = odd ? 2 : 1;
    Intrinsics lens =
        Intrinsics.ofFieldOfView(
            times * published.width(),
            times * published.height(),
            published.horizontalFieldRadians());
    ObjectNode message =
        spelling
            .stamped(odd ? null : stamp, spelling.opticalFrame())
            .put("width", lens.width())
            .put("height", lens.height())
            .put("distortion_model", "plumb_bob");
    Spelling.numbers(message, spelling.isRos1() ? "D" : "d", new double[5]);
    Spelling.numbers(
        message,
        spelling.isRos1() ? "K" : "k",
        lens.fx(),
        0,
        lens.cx(),
        0,
        lens.fy(),
        lens.cy(),
        0,
        0,
        1);
    return message;
  }

  private ObjectNode detections(long stamp, Frame frame) {
    ObjectNode content = spelling.stamped(stamp, spelling.opticalFrame());
    ArrayNode list = content.putArray("detections");
    for (Detection each : Objects.requireNonNull(frame.detections())) {
      PixelBox box = each.box();
      ObjectNode entry =
          list.addObject()
              .put("label", each.label())
              .put("score", each.score())
              .put("colour", each.colour());
      Spelling.numbers(entry, "box", box.left(), box.top(), box.right(), box.bottom());
    }
    return JsonMapper.shared().createObjectNode().put("data", content.toString());
  }

  private ObjectNode depth(long stamp, Intrinsics lens, float[] metres) {
    int size = setup.millimetres() ? 2 : 4;
    ByteBuffer data = ByteBuffer.allocate(size * metres.length).order(ByteOrder.LITTLE_ENDIAN);
    if (setup.millimetres()) {
      for (float value : metres) {
        data.putShort((short) (DepthImage.isMeasured(value) ? Math.round(value * 1000) : 0));
      }
    } else {
      data.asFloatBuffer().put(metres);
    }
    return spelling
        .stamped(stamp, spelling.opticalFrame())
        .put("width", lens.width())
        .put("height", lens.height())
        .put("encoding", setup.millimetres() ? "16UC1" : "32FC1")
        .put("is_bigendian", 0)
        .put("step", size * lens.width())
        .put("data", data.array());
  }

  private ObjectNode png(long stamp, Intrinsics lens, float[] metres) {
    int[] pixels = new int[metres.length];
    Arrays.setAll(
        pixels, i -> DepthImage.isMeasured(metres[i]) ? Math.round(SCALE / metres[i] + OFFSET) : 0);
    var image = new BufferedImage(lens.width(), lens.height(), BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setSamples(0, 0, lens.width(), lens.height(), 0, pixels);
    byte[] header =
        ByteBuffer.allocate(12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0)
            .putFloat(SCALE)
            .putFloat(OFFSET)
            .array();
    return compressed(stamp, "32FC1; compressedDepth png", header, image, "png");
  }

  private ObjectNode jpeg(long stamp, Frame frame) {
    ColourImage colour = Objects.requireNonNull(frame.colour());
    var image = new BufferedImage(colour.width(), colour.height(), BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, colour.width(), colour.height(), colour.rgb());
    return compressed(stamp, "bgra8; jpeg compressed bgr8", new byte[0], image, "jpeg");
  }

  private ObjectNode compressed(
      long stamp, String format, byte[] header, BufferedImage image, String codec) {
    var data = new ByteArrayOutputStream();
    data.writeBytes(header);
    try (var output = new MemoryCacheImageOutputStream(data)) {
      ImageIO.write(image, codec, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return spelling
        .stamped(stamp, spelling.opticalFrame())
        .put("format", format)
        .put("data", data.toByteArray());
  }
}

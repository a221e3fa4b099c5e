package org.openguide.gateway.feed;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.gateway.drive.Pilot;
import org.openguide.gateway.wire.Images;
import org.openguide.gateway.wire.Messages;
import org.openguide.gateway.wire.Publication;
import org.openguide.gateway.wire.WireException;
import tools.jackson.databind.JsonNode;

/** Decodes the newest depth image, and joins it to its pose, its colour and its detections. */
final class FrameAssembler {
  private static final int KEPT = 8;
  private static final long SAME_EXPOSURE_NANOS = 20_000_000L;
  private static final long COLOUR_WAIT_NANOS = 50_000_000L;
  private static final long STILL_NANOS = 500_000_000L;

  private final BaseChannel base;
  private final FeedListener listener;
  private final TopicLog log;
  private final LongSupplier clock;
  private final LinkedHashMap<Long, Publication> colours = new LinkedHashMap<>();
  private final LinkedHashMap<Long, List<Detection>> detections = new LinkedHashMap<>();
  private @Nullable Publication newestDepth;
  private volatile @Nullable Intrinsics lens;
  private volatile @Nullable String hindrance;
  private long lastStamp = -1;

  FrameAssembler(BaseChannel base, FeedListener listener, LongSupplier clock, TopicLog log) {
    this.base = base;
    this.listener = listener;
    this.clock = clock;
    this.log = log;
  }

  void lens(Intrinsics calibration) {
    lens = calibration;
  }

  synchronized void depth(Publication image) {
    newestDepth = image;
    notifyAll();
  }

  synchronized void colour(long stamp, Publication image) {
    keep(colours, stamp, image);
    notifyAll();
  }

  synchronized void detections(Map.Entry<Long, List<Detection>> stamped) {
    keep(detections, stamped.getKey(), stamped.getValue());
  }

  private static <T> void keep(SequencedMap<Long, T> recent, long stamp, T value) {
    recent.put(stamp, value);
    if (recent.size() > KEPT) {
      recent.pollFirstEntry();
    }
  }

  synchronized boolean getsDetections() {
    return !detections.isEmpty();
  }

  /** Returns why the latest depth image did not become a frame. */
  @Nullable String hindrance() {
    return hindrance;
  }

  /** Works until its thread is interrupted. */
  void run() throws InterruptedException {
    while (true) {
      Publication image = nextDepth();
      try {
        hindrance = assemble(image.message());
      } catch (RuntimeException e) {
        log.rejected(image.topic(), e);
      }
    }
  }

  private synchronized Publication nextDepth() throws InterruptedException {
    while (newestDepth == null) {
      wait();
    }
    Publication image = newestDepth;
    newestDepth = null;
    return image;
  }

  private @Nullable String assemble(JsonNode image) throws InterruptedException {
    long stamp = Messages.stampNanos(image);
    if (stamp == lastStamp) {
      return "the camera repeats one picture. Restart its driver";
    }
    lastStamp = stamp;
    Intrinsics calibration = lens;
    if (calibration == null) {
      return "no camera_info has come. Name its topic as cameraInfo in a profile";
    }
    Transform3 mount = base.mount(Messages.frame(image), stamp);
    if (mount == null) {
      return "TF does not join the camera to the base. Start the launch file of infra/ros,"
          + " or give mount in a profile";
    }
    Pose2 pose = base.timeline().poseAt(stamp);
    if (pose == null) {
      return "odometry does not cover the pictures' time. Run the camera and the base on one"
          + " computer, or keep their clocks together with chrony";
    }
    DepthImage depth = Images.depth(image);
    Intrinsics fitted = fit(calibration, depth);
    Transform3 camera = Transform3.of(pose).after(mount);
    long ours = Math.min(clock.getAsLong(), base.timeline().toOurClock(stamp));
    if (!listener.saw(new Frame(ours, fitted, depth, null, camera, pose, null))) {
      return "the picture stays the same while the robot moves. Restart the camera's driver";
    }
    Transform3 toWorld = base.odometryToWorld(stamp);
    Pose2 robot = Pilot.onFloor(toWorld.after(Transform3.of(pose)));
    List<Detection> found = detectionsAt(stamp);
    // With detections in hand nobody needs the colour, but it is passed on if it is already here.
    ColourImage colour = decode(colourAt(stamp, pose, found == null ? COLOUR_WAIT_NANOS : 0));
    listener.framed(new Frame(ours, fitted, depth, colour, toWorld.after(camera), robot, found));
    return null;
  }

  /** Drivers that shrink their images sometimes still describe the full size. */
  static Intrinsics fit(Intrinsics lens, DepthImage depth) {
    double across = (double) depth.width() / lens.width();
    double down = (double) depth.height() / lens.height();
    if (Math.abs(across / down - 1) > 0.02) {
      throw new WireException(
          "depth is %dx%d but camera_info describes %dx%d"
              .formatted(depth.width(), depth.height(), lens.width(), lens.height()));
    }
    return new Intrinsics(
        depth.width(),
        depth.height(),
        lens.fx() * across,
        lens.fy() * down,
        (lens.cx() + 0.5) * across - 0.5,
        (lens.cy() + 0.5) * down - 0.5);
  }

  /** A robot that sends detections gets none from elsewhere, even where one message was lost. */
  private synchronized @Nullable List<Detection> detectionsAt(long stamp) {
    return detections.isEmpty() ? null : detections.getOrDefault(stamp, List.of());
  }

  private synchronized @Nullable Publication colourAt(long stamp, Pose2 pose, long waitNanos)
      throws InterruptedException {
    long deadline = clock.getAsLong() + waitNanos;
    while (!colours.isEmpty()
        && colours.lastEntry().getKey() < stamp - SAME_EXPOSURE_NANOS
        && newestDepth == null
        && clock.getAsLong() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, Math.max(1, deadline - clock.getAsLong()));
    }
    return colours.entrySet().stream()
        .filter(each -> showsTheSameView(each.getKey(), stamp, pose))
        .min(Comparator.comparingLong(each -> Math.abs(each.getKey() - stamp)))
        .map(Map.Entry::getValue)
        .orElse(null);
  }

  private boolean showsTheSameView(long colourStamp, long depthStamp, Pose2 pose) {
    long apart = Math.abs(colourStamp - depthStamp);
    Pose2 then = base.timeline().poseAt(colourStamp);
    return apart <= SAME_EXPOSURE_NANOS
        || (apart < STILL_NANOS
            && then != null
            && then.position().distanceTo(pose.position()) < 0.04
            && Angles.between(then.yawRadians(), pose.yawRadians()) < 0.015);
  }

  private @Nullable ColourImage decode(@Nullable Publication colour) {
    if (colour == null) {
      return null;
    }
    try {
      return Images.colour(colour.message());
    } catch (RuntimeException e) {
      log.rejected(colour.topic(), e);
      return null;
    }
  }
}

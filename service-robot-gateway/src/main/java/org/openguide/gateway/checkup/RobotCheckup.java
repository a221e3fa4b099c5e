package org.openguide.gateway.checkup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.robot.Halt;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.feed.FeedListener;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.feed.RobotFeed;
import org.openguide.gateway.feed.Role;
import org.openguide.gateway.feed.TopicLog;
import org.openguide.gateway.profile.Topics;
import org.openguide.gateway.wire.Dialect;

/** Listens to a robot for a few seconds and judges what it heard. It publishes nothing. */
public final class RobotCheckup {
  private static final Duration AT_LEAST = Duration.ofSeconds(3);
  private static final Duration AT_MOST = Duration.ofSeconds(8);
  private static final double LATE_MILLIS = 300;

  private static final class Ears implements FeedListener {
    volatile @Nullable Frame frame;
    volatile @Nullable Halt hazard;

    @Override
    public void sensed(BaseSensors sensors, long stampNanos) {
      hazard = sensors.hazard();
    }

    @Override
    public void framed(Frame inWorld) {
      frame = inWorld;
    }
  }

  private final RobotFeed feed;
  private final List<Finding> findings = new ArrayList<>();

  private RobotCheckup(RobotFeed feed) {
    this.feed = feed;
  }

  public static List<Finding> of(RobotAddress address) throws InterruptedException {
    var ears = new Ears();
    try (var feed = new RobotFeed(address, ears, RobotFeed::steadyNanos)) {
      feed.start();
      Thread.sleep(AT_LEAST);
      for (Duration waited = AT_LEAST;
          waited.compareTo(AT_MOST) < 0 && feed.answered() && !hasEnoughDepth(feed);
          waited = waited.plusMillis(500)) {
        Thread.sleep(500);
      }
      if (!feed.answered()) {
        return List.of(
            Finding.fault(
                "rosbridge",
                "nothing answers at " + address.uri(),
                "Start the launch file of infra/ros on the robot, and check its address and firewall."));
      }
      return new RobotCheckup(feed).judge(ears);
    }
  }

  private static boolean hasEnoughDepth(RobotFeed feed) {
    return feed.log().of(Role.DEPTH).filter(depth -> depth.messages() >= 10).isPresent();
  }

  private List<Finding> judge(Ears ears) {
    Topics topics = feed.topics();
    String speaks =
        feed.dialect().map(each -> each == Dialect.ROS1 ? " to ROS 1" : " to ROS 2").orElse("");
    findings.add(Finding.ok("rosbridge", "connected" + speaks));
    topic(
        Role.ODOMETRY,
        "odometry",
        List.of(topics.odometry()),
        10,
        "Switch the base on and start its driver");
    if (feed.log().of(Role.ODOMETRY).isPresent()) {
      base(topics, ears.hazard);
      topic(Role.DEPTH, "depth", topics.depth(), 4, "Start the camera's driver");
      topic(Role.CAMERA_INFO, "cameraInfo", topics.cameraInfo(), 0, "Start the camera's driver");
      topic(Role.COLOUR, "colour", topics.colour(), 1, "Install compressed_image_transport");
      pictures(ears.frame);
    }
    feed.log()
        .faults()
        .forEach(
            (source, why) ->
                findings.add(
                    Finding.fault(
                        "messages",
                        source + " sent " + why,
                        "Check what publishes there, and the profile.")));
    return List.copyOf(findings);
  }

  private void base(Topics topics, @Nullable Halt hazard) {
    if (topics.kobuki() == null) {
      findings.add(
          Finding.warning(
              "kobuki",
              "the profile names no bumper or cliff sensors",
              "Keep this robot away from stairs."));
    } else {
      topic(
          Role.SENSORS,
          "kobuki",
          List.of(topics.kobuki() + "sensors/core"),
          10,
          "Start rosbridge in a shell that has Kobuki's messages");
    }
    if (hazard != null) {
      String what = hazard.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      findings.add(
          Finding.fault(
              "base",
              "it reports a hazard: " + what,
              hazard == Halt.BATTERY
                  ? "Charge the robot."
                  : "Stand the robot on open, level floor, with nothing touching it."));
    }
    findings.add(
        feed.isLocalised()
            ? Finding.ok("pose", "from the frame " + topics.mapFrame())
            : Finding.warning(
                "pose",
                "from odometry alone, which drifts",
                "Run a SLAM node that publishes map to odom."));
    findings.add(
        feed.log()
            .of(Role.HOLD)
            .map(hold -> Finding.ok("hold", hold.topic()))
            .orElse(Finding.ok("hold", "no touch sensor; the phone's hold-to-walk stands in")));
  }

  private void topic(
      Role role, String key, List<String> candidates, double leastHertz, String start) {
    TopicLog.Entry heard = feed.log().of(role).orElse(null);
    if (heard == null) {
      findings.add(
          Finding.fault(
              key,
              candidates.isEmpty()
                  ? "the profile names no topic"
                  : candidates.getFirst()
                      + " is silent"
                      + (candidates.size() > 1 ? ", as are its alternatives" : ""),
              start + ", or name the topic as " + key + " in a profile."));
      return;
    }
    String detail =
        String.format(
            Locale.ROOT,
            "%s, %.1f Hz, %.0f ms late",
            heard.topic(),
            heard.hertz(),
            Math.max(0, heard.delayMillis()));
    if (heard.hertz() < leastHertz || heard.delayMillis() > LATE_MILLIS) {
      findings.add(
          Finding.fault(
              key,
              detail,
              "It is too slow or too late. Use a cable or 5 GHz Wi-Fi, publish smaller images,"
                  + " or name the compressedDepth topic in a profile."));
    } else {
      findings.add(Finding.ok(key, detail));
    }
  }

  private void pictures(@Nullable Frame frame) {
    feed.hindrance()
        .ifPresent(
            why ->
                findings.add(
                    Finding.fault("frames", "depth cannot be used", "The cause: " + why + ".")));
    if (frame == null) {
      return;
    }
    float[] metres = frame.depth().metres();
    long percent =
        100
            * IntStream.range(0, metres.length)
                .filter(i -> DepthImage.isMeasured(metres[i]))
                .count()
            / metres.length;
    String detail =
        String.format(
            Locale.ROOT,
            "%dx%d, %.0f° wide, %d%% measured",
            frame.depth().width(),
            frame.depth().height(),
            Math.toDegrees(frame.intrinsics().horizontalFieldRadians()),
            percent);
    if (percent < 10) {
      findings.add(
          Finding.fault(
              "picture",
              detail,
              "Uncover the lenses, light the room, and stand the robot clear of walls."));
    } else {
      findings.add(Finding.ok("picture", detail));
      findings.add(MountCheck.of(frame, new SplittableRandom(0)));
    }
  }
}

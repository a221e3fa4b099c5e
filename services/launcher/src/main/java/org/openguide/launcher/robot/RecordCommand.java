package org.openguide.launcher.robot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Angles;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.feed.RobotFeed;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide record}. */
@Command(
    name = "record",
    description =
        "Save a walk for replay, until Ctrl-C. Drive the robot yourself: this only listens.")
public final class RecordCommand implements Callable<Integer> {
  private static final long PATIENCE_NANOS = 10_000_000_000L;
  private static final long STILL_GAP_NANOS = 2_000_000_000L;
  private static final double MOVED_METRES = 0.1;
  private static final double TURNED_RADIANS = 0.1;

  record Saved(String folder, int frames) {}

  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Mixin private final RobotOptions robot = new RobotOptions();

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Stop this long after the first frame.")
  private double seconds = Double.POSITIVE_INFINITY;

  private volatile boolean stopping;

  @Override
  public Integer call() throws InterruptedException {
    RobotAddress address =
        robot
            .address()
            .orElseThrow(() -> new BadInputException("record needs --robot ws://HOST:9090"));
    if (!(seconds > 0)) {
      throw new BadInputException("--seconds must be above zero");
    }
    String[] held = folder.toFile().list();
    if (Files.exists(folder) && (held == null || held.length > 0)) {
      throw new BadInputException(folder + " is not an empty folder; record into a new one");
    }
    var done = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finishTheFrame(done)));
    BlockingQueue<Frame> inbox = new ArrayBlockingQueue<>(4);
    var writer = new WalkWriter(folder);
    try (var feed = new RobotFeed(address, inbox::offer, RobotFeed::steadyNanos)) {
      feed.start();
      save(inbox, writer);
      if (writer.frames() == 0) {
        throw new BadInputException(
            "no colour and depth came from %s; openguide doctor --robot %s says why"
                .formatted(address.uri(), address.uri()));
      }
      options.say("Saved " + writer.frames() + " frames in " + folder);
      options.result(new Saved(folder.toString(), writer.frames()));
      return ExitStatus.DONE;
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write in %s after %d frames: %s"
              .formatted(folder, writer.frames(), e.getMessage()),
          e);
    } finally {
      done.countDown();
    }
  }

  private void save(BlockingQueue<Frame> inbox, WalkWriter writer)
      throws IOException, InterruptedException {
    long end = System.nanoTime() + PATIENCE_NANOS;
    Frame last = null;
    while (!stopping && end - System.nanoTime() > 0) {
      Frame frame = inbox.poll(100, TimeUnit.MILLISECONDS);
      ColourImage colour = frame == null ? null : frame.colour();
      if (frame == null || colour == null || (last != null && !addsSomething(last, frame))) {
        continue;
      }
      if (last == null) {
        end = System.nanoTime() + (long) Math.min(seconds * 1e9, 1e18);
        options.note("Recording. Press Ctrl-C to finish.");
      }
      writer.write(frame, colour);
      last = frame;
      if (writer.frames() % 25 == 0) {
        options.note("  " + writer.frames() + " frames");
      }
    }
  }

  private static boolean addsSomething(Frame last, Frame next) {
    return next.stampNanos() - last.stampNanos() > STILL_GAP_NANOS
        || last.robot().position().distanceTo(next.robot().position()) > MOVED_METRES
        || Angles.between(last.robot().yawRadians(), next.robot().yawRadians()) > TURNED_RADIANS;
  }

  private void finishTheFrame(CountDownLatch done) {
    stopping = true;
    try {
      var _ = done.await(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

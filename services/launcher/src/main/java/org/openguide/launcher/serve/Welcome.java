package org.openguide.launcher.serve;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.launcher.CommonOptions;

/** Tells whoever started the api where its page is. */
public final class Welcome {
  /** Begins the line of standard output that gives the address. */
  public static final String OPEN = "Open ";

  private Welcome() {}

  /** Waits, so that a request made as soon as the address shows is not refused. */
  public static boolean await(BooleanSupplier condition, Duration patience) {
    long startNanos = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - startNanos < patience.toNanos()) {
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    return condition.getAsBoolean();
  }

  public static void awaitRobots(FrontDoor door, Duration patience, Consumer<String> notes) {
    RobotGateway gateway = door.bean(RobotGateway.class);
    List<Fleet.Member> robots = door.bean(Fleet.class).members();
    if (!await(
        () -> robots.stream().allMatch(robot -> gateway.status(robot.id()).connected()),
        patience)) {
      notes.accept(
          "The robot does not answer yet. OpenGuide keeps trying; \"openguide doctor\" says what is wrong.");
    }
  }

  public static void describe(Lan served, CommonOptions options) {
    if (served.shown().isLoopbackAddress()) {
      options.note("No network is in use, so only this machine can reach the server.");
    }
    options.note(
        "The server made its own certificate, so a browser warns of it once. Its SHA-256 is "
            + served.fingerprint());
  }

  /** Prints the page's address, or for each home that needs one the link that makes an admin. */
  public static void show(FrontDoor door, boolean newAdmin, CommonOptions options) {
    List<String> homes = door.bean(Fleet.class).homes();
    List<String> wanting = homes.stream().filter(home -> newAdmin || !door.hasAdmin(home)).toList();
    for (String home : wanting) {
      options.note(
          "This link makes you "
              + (homes.size() == 1 ? "the home's admin" : "the admin of " + home)
              + ". It works once, within a day.");
      open(door.setupLink(home), options);
    }
    if (wanting.isEmpty()) {
      open(door.address().toString(), options);
    }
  }

  public static void open(String page, CommonOptions options) {
    options.say(OPEN + page);
    options.result(Map.of("address", page));
  }
}

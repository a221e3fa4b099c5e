package org.openguide.launcher.up;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.contracts.BadInputException;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.backup.Handover;
import org.openguide.launcher.find.SimulationOptions;
import org.openguide.launcher.robot.RobotOptions;
import org.openguide.launcher.serve.Leash;
import org.openguide.launcher.serve.Ports;
import org.openguide.launcher.serve.Welcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide up}. */
@Command(
    name = "up",
    description = "Run the whole system, with a simulated robot unless given a real one.")
public final class UpCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final SimulationOptions simulation = new SimulationOptions();

  @Mixin private final RobotOptions robot = new RobotOptions();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The page's port, or 0 for any free one (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--lan",
      arity = "0..1",
      fallbackValue = "0.0.0.0",
      paramLabel = "ADDRESS",
      description =
          "Serve the home's network over HTTPS: on all of this machine's addresses, or on the one given.")
  private @Nullable String lan;

  @Option(
      names = "--new-admin",
      description = "Print a link that makes another admin, as after a forgotten password.")
  private boolean newAdmin;

  @Option(names = "--split", description = "Run each service in a process of its own.")
  private boolean split;

  @Override
  public Integer call() throws InterruptedException {
    InetAddress listening = listeningAddress();
    Ports.requireFree(listening, port, "--port");
    Site site = site();
    if (split) {
      runSplit(site, listening);
    } else {
      runAsOne(site, listening);
    }
    return ExitStatus.DONE;
  }

  private void runAsOne(Site site, InetAddress listening) throws InterruptedException {
    Server server = new Server();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
    Path data = options.dataFolder();
    Supplier<Optional<Lan>> network =
        () -> Optional.ofNullable(lan).map(_ -> new Lan(data, listening));
    FrontDoor first = server.start(site, data, port, network, options::note);
    int chosenPort = first.address().getPort();
    try (var handover = Handover.offer(data)) {
      describe(site);
      welcome(first, newAdmin);
      while (true) {
        Thread.sleep(Leash.BEAT);
        handover.yieldIfAsked(
            () -> standAside(server::stop),
            () -> welcome(server.start(site, data, chosenPort, network, options::note), false));
      }
    }
  }

  private void runSplit(Site site, InetAddress listening) throws InterruptedException {
    var server = new SplitServer(options);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
    InetAddress network = lan == null ? null : listening;
    int chosenPort =
        server.start(
            site, simulation, robot.profile(), new SplitServer.Door(port, network, newAdmin));
    var again = new SplitServer.Door(chosenPort, network, false);
    try (var handover = Handover.offer(options.dataFolder())) {
      describe(site);
      while (true) {
        Thread.sleep(Leash.BEAT);
        server.tend();
        handover.yieldIfAsked(
            () -> standAside(server::stop),
            () -> {
              server.start(site, simulation, robot.profile(), again);
              server.awaitOpen();
            });
      }
    }
  }

  private void standAside(Runnable stopping) {
    options.note("Stopping for a restore. OpenGuide starts again when that is over.");
    stopping.run();
  }

  private void welcome(FrontDoor door, boolean withNewAdmin) {
    if (lan != null) {
      Welcome.describe(door.bean(Lan.class), options);
    }
    Welcome.show(door, withNewAdmin, options);
  }

  private void describe(Site site) {
    options.note(site.description() + " Ctrl-C stops the robot and ends the server.");
  }

  private Site site() {
    RobotAddress address = robot.address().orElse(null);
    if (address == null) {
      if (robot.profile().isPresent()) {
        throw new BadInputException("--profile describes a real robot, so it needs --robot.");
      }
      return new Site.Simulated(simulation.openHome(), simulation.perception());
    }
    if (simulation.homeChoice().isPresent()) {
      throw new BadInputException(
          simulation.homeChoice().get()
              + " chooses a simulated home, so it cannot go with --robot.");
    }
    return new Site.Real(address);
  }

  private InetAddress listeningAddress() {
    if (lan == null) {
      return InetAddress.getLoopbackAddress();
    }
    try {
      InetAddress address = Inet4Address.ofLiteral(lan);
      if (address.isAnyLocalAddress() || NetworkInterface.getByInetAddress(address) != null) {
        return address;
      }
    } catch (IllegalArgumentException | SocketException e) {
      throw new BadInputException(
          "--lan takes one of this machine's IPv4 addresses, or nothing.", e);
    }
    throw new BadInputException(lan + " is not an address of this machine.");
  }
}

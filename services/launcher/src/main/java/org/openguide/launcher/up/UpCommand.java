package org.openguide.launcher.up;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.contracts.BadInputException;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.find.SimulationOptions;
import org.openguide.launcher.robot.RobotOptions;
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

  @Override
  public Integer call() throws InterruptedException {
    InetAddress listening = listeningAddress();
    checkPort(listening);
    Site site = site();
    Server server = new Server();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
    Path data = options.dataFolder();
    FrontDoor door =
        server.start(
            site,
            data,
            port,
            () -> Optional.ofNullable(lan).map(_ -> new Lan(data, listening)),
            options::note);
    options.note(site.description() + " Ctrl-C stops the robot and ends the server.");
    if (lan != null) {
      describe(door.bean(Lan.class));
    }
    String page = door.address().toString();
    if (newAdmin || !door.hasAdmin(site.homeId())) {
      page = door.setupLink(site.homeId());
      options.note("This link makes you the home's admin. It works once, within a day.");
    }
    options.say("Open " + page);
    options.result(Map.of("address", page));
    Thread.currentThread().join();
    return ExitStatus.DONE;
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

  private void describe(Lan served) {
    if (served.shown().isLoopbackAddress()) {
      options.note("No network is in use, so only this machine can reach the server.");
    }
    options.note(
        "The server made its own certificate, so a browser warns of it once. Its SHA-256 is "
            + served.fingerprint());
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

  private void checkPort(InetAddress listening) {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("--port must be from 0 to 65535.");
    }
    try {
      new ServerSocket(port, 1, listening).close();
    } catch (IOException e) {
      boolean taken = String.valueOf(e.getMessage()).contains("in use");
      throw new BadInputException(
          "Port "
              + port
              + (taken ? " is in use" : " cannot be used (" + e.getMessage() + ")")
              + ". Choose another with --port.",
          e);
    }
  }
}

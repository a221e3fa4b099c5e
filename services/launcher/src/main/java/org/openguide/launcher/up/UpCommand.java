package org.openguide.launcher.up;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.concurrent.Callable;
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

  @Override
  public Integer call() throws InterruptedException {
    checkPort();
    Site site = site();
    Server server = new Server();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
    String page = server.start(site, options.dataFolder(), port, options::note);
    options.note(site.description() + " Ctrl-C stops the robot and ends the server.");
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

  private void checkPort() {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("--port must be from 0 to 65535.");
    }
    try {
      new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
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

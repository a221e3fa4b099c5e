package org.openguide.launcher.up;

import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Secrets;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.Main;
import org.openguide.launcher.find.SimulationOptions;
import org.openguide.launcher.serve.Leash;
import org.openguide.launcher.serve.Parts;
import org.openguide.launcher.serve.Ports;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.Welcome;
import org.openguide.launcher.serve.settings.Settings;

/** Runs the database, and each service as a child process that is restarted if it dies. */
final class SplitServer implements AutoCloseable {
  /**
   * What is asked of the api.
   *
   * @param lan the address on which to serve the home's network, if any
   */
  record Door(int port, @Nullable InetAddress lan, boolean newAdmin) {}

  private final CommonOptions options;
  private final Parts parts = new Parts();
  private final Map<Service, Child> children = new EnumMap<>(Service.class);
  private volatile boolean isOpen;
  private boolean isClosed;

  SplitServer(CommonOptions options) {
    this.options = options;
  }

  /**
   * Starts the children, and returns the page's port at once. A failure leaves the rest to {@link
   * #close}.
   */
  synchronized int start(
      Site site, SimulationOptions simulation, Optional<Path> profile, Door door) {
    if (isClosed) {
      throw new BadInputException("OpenGuide is shutting down.");
    }
    isOpen = false;
    Database.Access database = parts.keep(Database.own(options.dataFolder())).access();
    options.note(
        "Starting OpenGuide as separate services, with its data in " + options.dataFolder());
    Iterator<Integer> free =
        Ports.free(Service.values().length + 2).stream().filter(it -> it != door.port()).iterator();
    Map<Service, Integer> ports = new EnumMap<>(Service.class);
    Stream.of(Service.values()).forEach(service -> ports.put(service, free.next()));
    if (door.port() != 0) {
      ports.put(Service.API, door.port());
    }
    // Variables, unlike arguments, are hidden from the machine's other users.
    Map<String, String> shared = new HashMap<>();
    shared.put("OPENGUIDE_LINK_SECRET", Secrets.text() + Secrets.text());
    shared.put("OPENGUIDE_LINK_NLU", "http://127.0.0.1:" + ports.get(Service.NLU));
    shared.put("OPENGUIDE_LINK_MAPPING", "http://127.0.0.1:" + ports.get(Service.MAPPING));
    shared.put("OPENGUIDE_LINK_PLANNER", "http://127.0.0.1:" + ports.get(Service.PLANNER));
    shared.put("OPENGUIDE_LINK_GATEWAYS", "http://127.0.0.1:" + ports.get(Service.GATEWAY));
    shared.put("OPENGUIDE_DATABASE_URL", database.url());
    shared.put("OPENGUIDE_DATABASE_USER", database.user());
    shared.put("OPENGUIDE_DATABASE_PASSWORD", database.password());
    shared.put("OPENGUIDE_FLEET_ROBOTS_0_HOME", site.homeId());
    switch (site) {
      case Site.Real real -> {
        shared.put("OPENGUIDE_FLEET_ROBOTS_0_ADDRESS", real.address().uri().toString());
        profile.ifPresent(file -> shared.put("OPENGUIDE_FLEET_ROBOTS_0_PROFILE", uriOf(file)));
        ports.remove(Service.ROBOT);
      }
      case Site.Simulated simulated -> {
        String bridgePort = free.next().toString();
        shared.put("OPENGUIDE_FLEET_ROBOTS_0_ADDRESS", "ws://127.0.0.1:" + bridgePort);
        shared.put("OPENGUIDE_FLEET_ROBOTS_0_SIMULATION", simulation.home());
        shared.put("OPENGUIDE_SIMULATOR_HOME", simulation.home());
        shared.put("OPENGUIDE_SIMULATOR_PORT", bridgePort);
        shared.put("OPENGUIDE_SIMULATOR_PERCEPTION", simulated.perception().name());
        simulation
            .assets()
            .ifPresent(file -> shared.put("OPENGUIDE_SIMULATOR_ASSETS", uriOf(file)));
      }
    }
    ports.forEach(
        (service, port) ->
            children.put(
                service,
                new Child(service, () -> command(service, port, shared, door), this::hear)));
    return Objects.requireNonNull(ports.get(Service.API));
  }

  /** Returns once the page can be opened. */
  void awaitOpen() {
    while (!isOpen) {
      LockSupport.parkNanos(Leash.BEAT.toNanos());
      tend();
    }
  }

  /** Spring would look for a bare path among the classes first. */
  private static String uriOf(Path file) {
    return file.toAbsolutePath().toUri().toString();
  }

  private ProcessBuilder command(Service service, int port, Map<String, String> shared, Door door) {
    // A terminal signals the whole group. The children ignore that, and are ended in order.
    List<String> words = new ArrayList<>(List.of("sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh"));
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (service == Service.API || service == Service.NLU) {
      // They crunch no numbers in Java, and six optimising compilers at once slow the start.
      words.add("-XX:TieredStopAtLevel=1");
    }
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(argument -> !argument.startsWith("-agentlib:"))
        .forEach(words::add);
    words.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            Main.class.getName(),
            "serve",
            service.word(),
            "--leashed",
            "--data=" + options.dataFolder()));
    var builder = new ProcessBuilder();
    Map<String, String> variables = builder.environment();
    variables
        .keySet()
        .removeIf(name -> Settings.isOurs(name) && !name.startsWith("OPENGUIDE_METRICS_"));
    variables.putAll(shared);
    // Not as an argument, which would bury the service's name in a list of processes.
    variables.put("CLASSPATH", System.getProperty("java.class.path"));
    variables.putIfAbsent("OPENGUIDE_LOG", "brief");
    variables.put("OPENGUIDE_LISTEN_PORT", String.valueOf(port));
    if (service == Service.API && door.lan() != null) {
      words.add("--lan");
      variables.put("OPENGUIDE_LISTEN_ADDRESS", door.lan().getHostAddress());
    }
    if (service == Service.API && door.newAdmin() && !isOpen) {
      words.add("--new-admin");
    }
    return builder.command(words);
  }

  private void hear(String line) {
    if (line.startsWith(Welcome.OPEN)) {
      isOpen = true;
      Welcome.open(line.substring(Welcome.OPEN.length()), options);
    } else if (!line.isEmpty()) {
      options.note(line);
    }
  }

  /**
   * Restarts what has died. Before the page has opened that is no use, since it would die again.
   */
  synchronized void tend() {
    if (isClosed) {
      return;
    }
    for (Child child : children.values()) {
      if (!isOpen && !child.isAlive()) {
        throw new BadInputException("The " + child.service().word() + " service did not start.");
      }
      child.tend();
    }
  }

  /** The api goes first: it stops the robot and says why. The robot and the database go last. */
  synchronized void stop() {
    Stream.of(
            List.of(Service.API),
            List.of(Service.NLU, Service.MAPPING, Service.PLANNER, Service.GATEWAY),
            List.of(Service.ROBOT))
        .forEach(
            group ->
                Child.end(
                    group.stream().flatMap(it -> Stream.ofNullable(children.get(it))).toList()));
    children.clear();
    parts.close();
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    stop();
  }
}

package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.api.access.Secrets;
import org.openguide.api.storage.Database;
import org.openguide.launcher.serve.Parts;
import org.openguide.launcher.serve.Ports;
import org.openguide.launcher.serve.Welcome;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;

/**
 * Five {@code serve} processes and PostgreSQL, round a virtual robot whose truth a test can read.
 */
final class Deployment implements AutoCloseable {
  /** What can fail. */
  enum Part {
    API,
    NLU,
    MAPPING,
    PLANNER,
    GATEWAY,
    DATABASE
  }

  final VirtualRobot robot;

  private final Path folder;
  private final Path databaseFolder;
  private final int sparePort;
  private final Parts parts = new Parts();
  private final Map<String, String> variables = new HashMap<>();
  private final Map<Part, Integer> ports = new EnumMap<>(Part.class);
  private final Map<Part, Program> programs = new EnumMap<>(Part.class);
  private final List<Long> frozen = new ArrayList<>();

  Deployment(Path folder, Path databaseFolder, Path home) throws IOException {
    this(folder, databaseFolder, home, false);
  }

  /** With a spare, the others know of a second gateway, which {@link #startSpare} starts. */
  Deployment(Path folder, Path databaseFolder, Path home, boolean withSpare) throws IOException {
    this.folder = folder;
    this.databaseFolder = databaseFolder;
    Database.Access database = parts.keep(Database.own(databaseFolder)).access();
    robot =
        parts.keep(
            VirtualRobot.start(
                Homes.open(home.toString(), null), RobotSetup.of(Perception.PERFECT, 1)));
    List<Integer> free = Ports.free(Part.values().length + 1);
    sparePort = free.removeLast();
    Stream.of(Part.values()).forEach(part -> ports.put(part, free.removeLast()));
    variables.put("OPENGUIDE_LINK_SECRET", Secrets.text());
    variables.put("OPENGUIDE_LINK_NLU", origin(Part.NLU));
    variables.put("OPENGUIDE_LINK_MAPPING", origin(Part.MAPPING));
    variables.put("OPENGUIDE_LINK_PLANNER", origin(Part.PLANNER));
    variables.put(
        "OPENGUIDE_LINK_GATEWAYS",
        origin(Part.GATEWAY) + (withSpare ? ",http://127.0.0.1:" + sparePort : ""));
    variables.put("OPENGUIDE_DATABASE_URL", database.url());
    variables.put("OPENGUIDE_DATABASE_USER", database.user());
    variables.put("OPENGUIDE_DATABASE_PASSWORD", database.password());
    variables.put("OPENGUIDE_FLEET_ROBOTS_0_ADDRESS", robot.address().toString());
    variables.put("OPENGUIDE_FLEET_ROBOTS_0_SIMULATION", home.toString());
    for (Part part : EnumSet.complementOf(EnumSet.of(Part.DATABASE))) {
      start(part);
    }
  }

  private String origin(Part part) {
    return "http://127.0.0.1:" + ports.get(part);
  }

  private void start(Part part) throws IOException {
    variables.put("OPENGUIDE_LISTEN_PORT", ports.get(part).toString());
    programs.put(
        part, new Program(folder, variables, "serve", part.name().toLowerCase(Locale.ROOT)));
  }

  void startSpare() throws IOException {
    variables.put("OPENGUIDE_LISTEN_PORT", String.valueOf(sparePort));
    Program spare = new Program(folder, variables, "serve", "gateway");
    parts.keep((AutoCloseable) spare::kill);
  }

  /** Returns the exit status of {@code serve NAME --check}. */
  int check(Part part) throws IOException, InterruptedException {
    variables.put("OPENGUIDE_LISTEN_PORT", ports.get(part).toString());
    return new Program(folder, variables, "serve", part.name().toLowerCase(Locale.ROOT), "--check")
        .exitStatus();
  }

  Program program(Part part) {
    return programs.get(part);
  }

  void kill(Part part) throws IOException {
    processes(part).forEach(ProcessHandle::destroyForcibly);
  }

  void freeze(Part part) throws IOException, InterruptedException {
    List<Long> pids = processes(part).stream().map(ProcessHandle::pid).toList();
    frozen.addAll(pids);
    signal("STOP", pids);
  }

  /** Thaws what is frozen, and starts what has ended. The database restarts by itself. */
  void mend() throws IOException, InterruptedException {
    if (!frozen.isEmpty()) {
      signal("CONT", frozen);
      frozen.clear();
    }
    for (Part part : programs.keySet()) {
      if (!programs.get(part).handle().isAlive()) {
        start(part);
      }
    }
    for (Part part : programs.keySet()) {
      assertThat(Welcome.await(() -> listens(part), Duration.ofMinutes(2)))
          .as("%s: %s", part, program(part).lines())
          .isTrue();
    }
  }

  private boolean listens(Part part) {
    try (var _ = new Socket(InetAddress.getLoopbackAddress(), ports.get(part))) {
      return true;
    } catch (IOException notYet) {
      return false;
    }
  }

  private List<ProcessHandle> processes(Part part) throws IOException {
    if (part != Part.DATABASE) {
      return List.of(programs.get(part).handle());
    }
    String pid =
        Files.readAllLines(databaseFolder.resolve("database/postgres-18/postmaster.pid"))
            .getFirst();
    ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    return Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
  }

  private static void signal(String name, List<Long> pids)
      throws IOException, InterruptedException {
    String all = pids.stream().map(String::valueOf).collect(Collectors.joining(" "));
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + all).start().waitFor();
  }

  @Override
  public void close() throws IOException {
    try {
      if (!frozen.isEmpty()) {
        signal("CONT", frozen);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    programs.values().forEach(Program::kill);
    parts.close();
  }
}

package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openguide.launcher.Main;

/** The {@code openguide} command as a process of its own, as a user runs it. */
public final class Program implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final Path UNPACKED = Path.of("target", "postgres").toAbsolutePath();

  private final Process process;
  private final Path output;
  private ApiClient api;

  Program(Path folder, String... arguments) throws IOException {
    this(folder, Map.of(), arguments);
  }

  public Program(Path folder, Map<String, String> variables, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED", "-cp", System.getProperty("java.class.path")));
    // None lives long enough for the second compiler to pay for itself.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms512m", "-Xmn256m"));
    command.add(Main.class.getName());
    command.addAll(List.of(arguments));
    command.addAll(List.of("--data", folder.resolve("my data").toString()));
    output = Files.createTempFile(folder, "output", ".txt");
    var builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
  }

  /** Starts {@code up} on a free port. Its folder shares PostgreSQL's unpacked programs. */
  static Program up(Path folder, String home, String... more) throws IOException {
    Path programs = Files.createDirectories(folder.resolve("my data/database")).resolve("programs");
    if (!Files.exists(programs)) {
      Files.createSymbolicLink(programs, Files.createDirectories(UNPACKED));
    }
    var usual = Stream.of("up", "--home", home, "--port", "0", "--perception", "perfect");
    return new Program(folder, Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  static Optional<Path> onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /**
   * Takes up the set-up link, or signs in if an earlier start did, and returns the admin's client.
   */
  ApiClient api() throws IOException, InterruptedException {
    if (api == null) {
      api = ApiClient.asAdmin(page());
    }
    return api;
  }

  /** Waits for the page's address, which on a first start is the link that makes the admin. */
  String page() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline) && !process.waitFor(Duration.ofMillis(100))) {
      for (String line : lines()) {
        if (line.startsWith("Open ")) {
          return line.substring("Open ".length());
        }
      }
    }
    throw new AssertionError("No address in " + lines());
  }

  public int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE)).isTrue();
    return process.exitValue();
  }

  public List<String> lines() throws IOException {
    return Files.readAllLines(output);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}

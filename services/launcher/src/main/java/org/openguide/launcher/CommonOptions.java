package org.openguide.launcher;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

/** The options and output streams that every command shares. */
public final class CommonOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(names = "--json", description = "Print JSON alone on standard output.")
  private boolean json;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where everything is stored (default: your data folder).")
  private @Nullable Path data;

  /** Prints a line for a person: on standard output, or on standard error beside JSON. */
  public void say(String line) {
    print(json ? commandLine().getErr() : commandLine().getOut(), line);
  }

  /** Prints progress or a warning on standard error. */
  public void note(String line) {
    print(commandLine().getErr(), line);
  }

  /** Names a fault that does not end the command, in one line on standard error. */
  public void warn(String cause) {
    note("openguide: " + cause.replaceAll("\\p{Cntrl}+", " "));
  }

  /** Prints a result as one line of JSON, if that was asked for. */
  public void result(Object value) {
    if (json) {
      print(commandLine().getOut(), JsonMapper.shared().writeValueAsString(value));
    }
  }

  public boolean wantsJson() {
    return json;
  }

  public Path dataFolder() {
    if (data != null) {
      return data;
    }
    String dataHome = System.getenv("XDG_DATA_HOME");
    if (dataHome != null && !dataHome.isBlank()) {
      return Path.of(dataHome, "openguide");
    }
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    return Path.of(
        System.getProperty("user.home"),
        mac ? "Library/Application Support" : ".local/share",
        "openguide");
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }

  private static void print(PrintWriter stream, String line) {
    stream.println(line);
    stream.flush();
  }
}

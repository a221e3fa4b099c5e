package org.openguide.launcher;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.backup.BackupCommand;
import org.openguide.launcher.backup.RestoreCommand;
import org.openguide.launcher.bench.BenchCommand;
import org.openguide.launcher.detect.DetectCommand;
import org.openguide.launcher.find.FindCommand;
import org.openguide.launcher.find.ReplayCommand;
import org.openguide.launcher.home.HomeCommand;
import org.openguide.launcher.models.ModelsCommand;
import org.openguide.launcher.parse.ParseCommand;
import org.openguide.launcher.robot.DoctorCommand;
import org.openguide.launcher.robot.RecordCommand;
import org.openguide.launcher.serve.ServeCommand;
import org.openguide.launcher.teach.TeachCommand;
import org.openguide.launcher.up.TokenCommand;
import org.openguide.launcher.up.UpCommand;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code openguide} command. */
@Command(
    name = "openguide",
    description = "A robot guide that finds things for blind people.",
    mixinStandardHelpOptions = true,
    version = "OpenGuide 0.1.0",
    scope = ScopeType.INHERIT,
    subcommands = {
      UpCommand.class,
      ServeCommand.class,
      TokenCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      FindCommand.class,
      ReplayCommand.class,
      HomeCommand.class,
      ParseCommand.class,
      DetectCommand.class,
      TeachCommand.class,
      BenchCommand.class,
      ModelsCommand.class,
      DoctorCommand.class,
      RecordCommand.class
    })
public final class Main {
  private static final Logger LOG = LoggerFactory.getLogger(Main.class);

  private Main() {}

  public static void main(String[] arguments) {
    try {
      Logging.configure(System.getenv(), List.of(arguments));
    } catch (BadInputException wrong) {
      System.exit(refuse(commandLine(), wrong.getMessage()));
    }
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (fault, arguments) -> refuse(fault.getCommandLine(), fault.getMessage()))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              LOG.debug("The command failed", fault);
              return refuse(
                  command,
                  fault instanceof BadInputException
                      ? fault.getMessage()
                      : "unexpected fault: "
                          + new Redactor(System.getenv()).clean(fault.toString()));
            });
  }

  private static int refuse(CommandLine command, @Nullable String cause) {
    command.getErr().println("openguide: " + String.valueOf(cause).replaceAll("\\p{Cntrl}+", " "));
    command.getErr().flush();
    return ExitStatus.BAD_INPUT;
  }
}

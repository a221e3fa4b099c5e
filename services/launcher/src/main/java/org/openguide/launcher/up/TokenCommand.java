package org.openguide.launcher.up;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.protocol.Texts;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide token}. */
@Command(
    name = "token",
    description = "Make an integrator's token for the API. It is shown only once.")
public final class TokenCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What the audit log and the list of tokens call it.")
  private String name = "Command line";

  @Option(
      names = "--scopes",
      split = ",",
      paramLabel = "SCOPE",
      description = "Any of read, drive and edit (default: all three).")
  private List<String> scopes = List.of("read", "drive", "edit");

  @Option(
      names = "--home",
      paramLabel = "ID",
      description = "The id of the one home that it opens (default: whichever the server runs).")
  private @Nullable String home;

  @Override
  public Integer call() {
    String shownAs = Texts.name("--name", name);
    List<Permission> granted = scopes.stream().map(TokenCommand::scope).toList();
    try (Database database = Storage.of(options.dataFolder(), System.getenv()).join()) {
      String token =
          new Tokens(database.dataSource())
              .forIntegrator(
                  Texts.optionalName("--home", home).orElse(null), shownAs, granted, null)
              .token();
      if (options.wantsJson()) {
        options.result(Map.of("token", token));
      } else {
        options.say(token);
      }
    }
    return ExitStatus.DONE;
  }

  private static Permission scope(String word) {
    return Role.INTEGRATOR.permissions().stream()
        .filter(scope -> scope.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(() -> new BadInputException("--scopes takes any of read, drive and edit."));
  }
}

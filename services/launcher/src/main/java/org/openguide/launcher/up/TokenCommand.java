package org.openguide.launcher.up;

import java.util.Map;
import java.util.concurrent.Callable;
import org.openguide.api.access.Tokens;
import org.openguide.api.storage.Database;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code openguide token}. */
@Command(name = "token", description = "Make a token for the API. It is shown only once.")
public final class TokenCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();

  @Override
  public Integer call() {
    try (Database database = Database.ownOrJoin(options.dataFolder())) {
      String token = new Tokens(database.dataSource()).issue(Tokens.Purpose.INTEGRATOR);
      if (options.wantsJson()) {
        options.result(Map.of("token", token));
      } else {
        options.say(token);
      }
    }
    return ExitStatus.DONE;
  }
}

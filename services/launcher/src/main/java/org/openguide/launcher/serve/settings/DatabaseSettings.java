package org.openguide.launcher.serve.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The PostgreSQL in which the api, mapping and the gateways each keep a schema.
 *
 * @param url Its JDBC address.
 * @param user A role that may create schemas in it.
 * @param password That role's password.
 * @param passwordFile A file that holds the password.
 */
@ConfigurationProperties("openguide.database")
public record DatabaseSettings(
    @DefaultValue("jdbc:postgresql://127.0.0.1:5432/openguide") String url,
    @DefaultValue("openguide") String user,
    @Nullable String password,
    @Nullable Path passwordFile) {
  public DatabaseSettings {
    if (!url.startsWith("jdbc:postgresql://")) {
      throw new BadInputException(
          "openguide.database.url must look like jdbc:postgresql://HOST:5432/NAME");
    }
  }

  /** Returns the password, from wherever it was given. */
  public String requiredPassword() {
    return Checks.secret("openguide.database.password", password, passwordFile)
        .orElseThrow(
            () ->
                new BadInputException(
                    "openguide.database.password or openguide.database.password-file is needed."));
  }

  /** Leaves out the password, and the address, which may hold one. */
  @Override
  public String toString() {
    return "DatabaseSettings[" + user + "]";
  }
}

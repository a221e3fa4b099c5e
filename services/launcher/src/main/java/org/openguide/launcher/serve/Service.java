package org.openguide.launcher.serve;

import java.util.Locale;
import java.util.Objects;
import org.openguide.launcher.serve.settings.ListenSettings;

/** What {@code openguide serve} can start. */
public enum Service {
  API(8080),
  NLU(8081),
  MAPPING(8082),
  PLANNER(8083),
  GATEWAY(8084),
  /** The virtual robot. */
  ROBOT(8085);

  private final int usualPort;

  Service(int usualPort) {
    this.usualPort = usualPort;
  }

  /** Returns the port of its HTTP server, unless a setting gives another. */
  public int usualPort() {
    return usualPort;
  }

  int port(ListenSettings settings) {
    return Objects.requireNonNullElse(settings.port(), usualPort);
  }

  /** Returns its name on the command line, which is also its {@code spring.application.name}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

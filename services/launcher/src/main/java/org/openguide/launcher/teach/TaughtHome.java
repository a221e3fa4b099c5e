package org.openguide.launcher.teach;

import picocli.CommandLine.Option;

/** The option that says whose taught things are meant. */
public final class TaughtHome {
  /** The id under which {@code up --robot} serves the real home. */
  public static final String REAL = "home";

  @Option(
      names = "--home-id",
      paramLabel = "ID",
      description =
          "Whose taught things, by the home's id in the API (default: home, the real one).")
  private String id = REAL;

  public String id() {
    return id;
  }
}

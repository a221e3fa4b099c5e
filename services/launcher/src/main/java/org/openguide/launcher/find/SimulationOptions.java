package org.openguide.launcher.find;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import picocli.CommandLine.Option;

/** The options that choose one simulated home, and how its robot sees. */
public final class SimulationOptions {
  @Option(
      names = "--home",
      paramLabel = "H",
      description =
          "The simulated home: studio, office, family-house (the default), a home file, or FILE.jsonl.gz#N.")
  private @Nullable String home;

  @Option(
      names = "--assets",
      paramLabel = "FILE",
      description = "ProcTHOR's asset-database.json, if it is not beside the homes.")
  private @Nullable Path assets;

  @Option(
      names = "--perception",
      paramLabel = "P",
      description =
          "The simulator's detector: modelled (the default), perfect, or neural for the real models.")
  private Perception perception = Perception.MODELLED;

  public Home openHome() {
    return Homes.open(home(), assets);
  }

  /** Returns the home as the user named it. */
  public String home() {
    return Objects.requireNonNullElse(home, Homes.DEFAULT);
  }

  public Optional<Path> assets() {
    return Optional.ofNullable(assets);
  }

  public Perception perception() {
    return perception;
  }

  /** Returns the name of an option that chose a home, if the user gave one. */
  public Optional<String> homeChoice() {
    return Optional.ofNullable(home != null ? "--home" : assets != null ? "--assets" : null);
  }
}

package org.openguide.launcher.bench;

import org.openguide.launcher.bench.load.FleetCommand;
import org.openguide.launcher.bench.load.GrowthCommand;
import picocli.CommandLine.Command;

/** {@code openguide bench}. */
@Command(
    name = "bench",
    description = "Measure OpenGuide.",
    subcommands = {
      SearchCommand.class,
      MemoryCommand.class,
      GuideCommand.class,
      DriftCommand.class,
      DetectCommand.class,
      LanguageCommand.class,
      SpeedCommand.class,
      FleetCommand.class,
      GrowthCommand.class
    })
public final class BenchCommand {}

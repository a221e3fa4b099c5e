package org.openguide.launcher.bench;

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
      SpeedCommand.class
    })
public final class BenchCommand {}

package org.openguide.launcher.bench;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.load.Homes;
import picocli.CommandLine.Option;

/** The options that choose a benchmark's homes. */
final class HomeOptions {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})(?:\\s*(?:[-–:]|\\.\\.)\\s*(\\d{1,9}))?");

  /** Both ends are included. */
  record Range(int first, int last) {}

  @Option(
      names = "--homes",
      paramLabel = "FILE",
      required = true,
      description = "A ProcTHOR file, a home file or a built-in home's name.")
  String source = "";

  @Option(
      names = "--assets",
      paramLabel = "FILE",
      description = "ProcTHOR's asset-database.json (default: beside the homes).")
  @Nullable Path assets;

  @Option(
      names = "--range",
      paramLabel = "A-B",
      description = "The homes to use, from 0, both ends included (default: all).")
  private @Nullable String range;

  Range range() {
    int count = Homes.count(source);
    if (count == 0) {
      throw new BadInputException(source + " is empty");
    }
    if (range == null) {
      return new Range(0, count - 1);
    }
    Matcher ends = RANGE.matcher(range.strip());
    if (!ends.matches()) {
      throw new BadInputException("--range must look like 30-89, not \"" + range + "\"");
    }
    int first = Integer.parseInt(ends.group(1));
    int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
    if (last >= count) {
      throw new BadInputException(
          "--range ends at " + last + ", but the last home in " + source + " is " + (count - 1));
    }
    if (last < first) {
      throw new BadInputException("--range must run from a lower number to a higher one");
    }
    return new Range(first, last);
  }
}

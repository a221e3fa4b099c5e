package org.openguide.mapping.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/** Warns of bad frames one by one, up to a point, and remembers why the first was bad. */
final class SkippedFrames {
  private static final int MAX_WARNINGS = 10;

  private final List<String> causes = new ArrayList<>();

  void add(Shot shot, @Nullable String cause) {
    causes.add("skipped " + shot.name() + ": " + cause);
  }

  /** Passes on the warnings and forgets them. */
  void report(Consumer<String> warnings) {
    causes.stream().limit(MAX_WARNINGS).forEach(warnings);
    if (causes.size() > MAX_WARNINGS) {
      warnings.accept("skipped " + (causes.size() - MAX_WARNINGS) + " more bad frames");
    }
    causes.clear();
  }

  /** Returns the one line that stands for all the warnings when no frame is left. */
  BadInputException nothingLeftIn(Path folder) {
    return new BadInputException(
        folder + " has no usable frame" + (causes.isEmpty() ? "" : "; " + causes.getFirst()));
  }
}

package org.openguide.app.speech;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What has been said since the app started. */
public final class History {
  private static final int MOST_LINES = 100;

  /** One thing said. It has a speaker unless the guide said it. */
  public record Line(String text, @Nullable String speaker, long atMillis) {}

  private final Deque<Line> newestFirst = new ArrayDeque<>();

  public void add(Line line) {
    newestFirst.addFirst(line);
    if (newestFirst.size() > MOST_LINES) {
      newestFirst.removeLast();
    }
  }

  public List<Line> newestFirst() {
    return new ArrayList<>(newestFirst);
  }

  Optional<Line> latestOfTheGuide() {
    return newestFirst.stream().filter(line -> line.speaker() == null).findFirst();
  }
}

package org.openguide.benchmark.memory;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What happens after the robot has mapped the home. */
public enum Protocol {
  /** OpenIN's: five things are moved or added, and asked for in turn. */
  MOVED(40),
  /** LOSAE's: a thing of a class that the robot never saw is asked for. */
  UNSEEN(40),
  /** One thing is moved twenty times, mostly to three favourite carriers. */
  HABITS(12);

  private final int usualTasks;

  Protocol(int usualTasks) {
    this.usualTasks = usualTasks;
  }

  public int usualTasks() {
    return usualTasks;
  }

  @JsonValue
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.openguide.gateway.feed;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what each topic has delivered, so that a silent, slow or broken one can be named. */
public final class TopicLog {
  private static final Logger LOG = LoggerFactory.getLogger(TopicLog.class);

  /**
   * One role's record.
   *
   * @param topic the one that spoke
   * @param delayMillis a running mean of the age on arrival, beyond that of the quickest odometry
   */
  public record Entry(
      String topic, long messages, long firstNanos, long lastNanos, double delayMillis) {
    public double hertz() {
      return messages < 2 ? 0 : (messages - 1) * 1e9 / Math.max(1, lastNanos - firstNanos);
    }
  }

  private final Map<Role, Entry> entries = new ConcurrentHashMap<>();
  private final Map<String, String> faults = new ConcurrentHashMap<>();

  void heard(Role role, String topic, long nowNanos, long delayNanos) {
    double delay = delayNanos / 1e6;
    entries.merge(
        role,
        new Entry(topic, 1, nowNanos, nowNanos, delay),
        (old, _) ->
            new Entry(
                topic,
                old.messages + 1,
                old.firstNanos,
                nowNanos,
                0.8 * old.delayMillis + 0.2 * delay));
  }

  /** Warns once for each topic, as a broken one may speak many times a second. */
  void rejected(@Nullable String topic, RuntimeException cause) {
    String source = topic == null ? "the bridge" : topic;
    String why = String.valueOf(cause.getMessage()).replaceAll("[\\s\\p{Cntrl}]+", " ");
    why = why.substring(0, Math.min(why.length(), 200));
    if (faults.put(source, why) == null) {
      LOG.warn("Dropped a message from {}: {}", source, why);
    }
  }

  public Optional<Entry> of(Role role) {
    return Optional.ofNullable(entries.get(role));
  }

  /** Returns the latest reason for dropping a message, by topic. */
  public Map<String, String> faults() {
    return new TreeMap<>(faults);
  }
}

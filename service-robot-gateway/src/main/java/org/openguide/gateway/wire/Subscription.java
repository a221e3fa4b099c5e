package org.openguide.gateway.wire;

/**
 * What to ask the bridge for.
 *
 * @param compression rosbridge's name for the encoding: none, cbor, cbor-raw or png
 * @param gapMillis the least time between messages. Above zero the bridge keeps only the newest.
 */
public record Subscription(String topic, String type, String compression, int gapMillis) {
  /** Asks for every message, as JSON, which alone carries arrays of fixed length. */
  public static Subscription plain(String topic, String type) {
    return new Subscription(topic, type, "none", 0);
  }
}

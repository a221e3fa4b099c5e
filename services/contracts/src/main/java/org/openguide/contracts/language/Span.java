package org.openguide.contracts.language;

import org.jspecify.annotations.Nullable;

/**
 * The least and the most that a length can well be, in metres.
 *
 * @param usual its commonest value, where one stands out
 */
public record Span(double min, double max, @Nullable Double usual) {
  public Span(double min, double max) {
    this(min, max, null);
  }

  public double middle() {
    return (min + max) / 2;
  }
}

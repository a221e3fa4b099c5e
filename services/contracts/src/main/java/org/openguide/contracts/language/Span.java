package org.openguide.contracts.language;

/** The least and the most that a length usually is, in metres. */
public record Span(double min, double max) {
  public double middle() {
    return (min + max) / 2;
  }
}

package org.openguide.nlu.commonsense;

import java.util.Map;
import java.util.stream.Stream;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;

/** A model's guess about a thing. The weights of rooms and of carriers need not sum to 1. */
public record Estimate(
    Map<RoomType, Double> rooms, Map<String, Double> carriers, Span length, Span height) {
  /** Gives each estimate half of the odds, and covers the sizes of both. */
  public Estimate with(Estimate other) {
    return new Estimate(
        Shares.mean(Stream.of(rooms, other.rooms).map(Shares::summingToOne)),
        Shares.mean(Stream.of(carriers, other.carriers).map(Shares::summingToOne)),
        cover(length, other.length),
        cover(height, other.height));
  }

  private static Span cover(Span first, Span second) {
    return new Span(Math.min(first.min(), second.min()), Math.max(first.max(), second.max()));
  }
}

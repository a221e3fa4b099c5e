package org.openguide.nlu.learned;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;
import org.openguide.nlu.commonsense.Estimate;

/**
 * Estimates rooms, carriers and size from the embedding of a name. Its classes are the carriers.
 */
public final class CommonsenseHead {
  public static final String FILE = "commonsense.weights";

  /** The map disbelieves a thing outside its spans, so those of an estimate are widened. */
  private static final double SIZE_DOUBT = 3;

  private static final double LEAST_CARRIER_SHARE = 0.01;

  private final Weights weights;

  public CommonsenseHead() {
    this(Weights.bundled(FILE));
  }

  public CommonsenseHead(Weights weights) {
    this.weights = weights;
  }

  public Estimate estimate(float[] embedding) {
    double[] roomOdds = Weights.softmax(weights.apply("rooms_", embedding));
    Map<RoomType, Double> rooms = new EnumMap<>(RoomType.class);
    List<RoomType> types = List.of(RoomType.values());
    for (int i = 0; i < roomOdds.length; i++) {
      rooms.put(types.get(i), roomOdds[i]);
    }
    double[] carrierOdds = Weights.softmax(weights.apply("carriers_", embedding));
    Map<String, Double> carriers = new TreeMap<>();
    for (int i = 0; i < carrierOdds.length; i++) {
      if (carrierOdds[i] >= LEAST_CARRIER_SHARE) {
        carriers.put(weights.classes().get(i), carrierOdds[i]);
      }
    }
    float[] logMetres = weights.apply("sizes_", embedding);
    return new Estimate(
        rooms, carriers, span(logMetres[0], logMetres[1]), span(logMetres[2], logMetres[3]));
  }

  private static Span span(double first, double second) {
    return new Span(
        Math.exp(Math.min(first, second)) / SIZE_DOUBT,
        Math.exp(Math.max(first, second)) * SIZE_DOUBT);
  }
}

package org.openguide.nlu.commonsense;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import org.openguide.inference.text.SentenceEncoder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the kinds nearest in meaning to a name. The model loads when the first name comes. */
public final class SimilarKinds {
  private static final Logger LOG = LoggerFactory.getLogger(SimilarKinds.class);
  private static final int NEIGHBOURS = 4;
  private static final double LEAST_SIMILARITY = 0.3;

  /** What is longer than this is no guide to a thing in a home. */
  private static final double INDOOR_METRES = 1.5;

  private final List<ThingProfile> kinds;
  private final Supplier<ModelStore> store;
  private boolean tried;
  private @Nullable SentenceEncoder encoder;
  private List<float[]> meanings = List.of();

  public SimilarKinds(Commonsense commonsense, Supplier<ModelStore> store) {
    this.kinds =
        commonsense.byName().values().stream()
            .filter(kind -> kind.length().min() < INDOOR_METRES)
            .toList();
    this.store = store;
  }

  /** Returns the nearest first; none if nothing is near, or the model cannot be had. */
  public synchronized List<ThingProfile> to(String name) {
    if (!tried) {
      tried = true;
      load();
    }
    if (encoder == null) {
      return List.of();
    }
    float[] meaning = encoder.embed(name);
    double[] similarity =
        meanings.stream()
            .mapToDouble(other -> SentenceEncoder.similarity(meaning, other))
            .toArray();
    return IntStream.range(0, similarity.length)
        .filter(i -> similarity[i] >= LEAST_SIMILARITY)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -similarity[i]))
        .limit(NEIGHBOURS)
        .map(kinds::get)
        .toList();
  }

  private void load() {
    try {
      SentenceEncoder loaded = SentenceEncoder.load(store.get());
      meanings = loaded.embed(kinds.stream().map(ThingProfile::name).toList());
      encoder = loaded;
    } catch (ModelUnavailableException e) {
      LOG.warn("Unfamiliar things will be sought everywhere alike: {}", e.getMessage());
    }
  }
}

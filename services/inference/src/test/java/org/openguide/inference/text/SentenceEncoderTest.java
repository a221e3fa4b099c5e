package org.openguide.inference.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import ai.djl.util.Utils;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;

class SentenceEncoderTest {
  private static SentenceEncoder encoder;

  @BeforeAll
  static void load() {
    try {
      encoder = SentenceEncoder.load(ModelStore.standard());
    } catch (ModelUnavailableException fault) {
      abort(fault.getMessage());
    }
  }

  @AfterAll
  static void close() {
    if (encoder != null) {
      encoder.close();
    }
  }

  @Test
  void likeMeaningsLieCloserThanUnlikeOnes() {
    List<float[]> vectors = encoder.embed(List.of("sofa", "couch", "toothbrush"));
    assertThat(SentenceEncoder.similarity(vectors.get(0), vectors.get(1))).isGreaterThan(0.7);
    assertThat(SentenceEncoder.similarity(vectors.get(0), vectors.get(2))).isLessThan(0.4);
  }

  @Test
  void anyTextGivesAUnitVector() {
    for (String text : List.of("", "clés 🔑", "where are my keys ".repeat(1000))) {
      float[] vector = encoder.embed(text);
      assertThat(vector).hasSize(SentenceEncoder.DIMENSIONS);
      assertThat(SentenceEncoder.similarity(vector, vector)).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void aVectorDoesNotDependOnItsBatch() {
    assertThat(encoder.embed(List.of("mug", "take me to the kitchen, please")).getFirst())
        .isEqualTo(encoder.embed("mug"));
  }

  @Test
  void theLibraryKeepsOffTheNetwork() {
    assertThat(Utils.isOfflineMode()).isTrue();
    assertThat(Utils.getEnvOrSystemProperty("OPT_OUT_TRACKING")).isEqualTo("true");
  }
}

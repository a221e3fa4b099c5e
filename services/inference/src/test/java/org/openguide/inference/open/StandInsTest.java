package org.openguide.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.SharedData;
import tools.jackson.databind.JsonNode;

/** Tokenising, resizing and decoding, against what transformers gives for random weights. */
class StandInsTest {
  private static List<String> texts(JsonNode expected) {
    return expected.path("texts").valueStream().map(JsonNode::asString).toList();
  }

  @Test
  void owlVitAgreesWithTransformers() {
    JsonNode expected = SharedData.json("models/random-owlvit/expected.json");
    List<String> texts = texts(expected);
    try (var owl = new OwlVit(ColourModels.standIn(OpenModel.OWL_VIT))) {
      for (int i = 0; i < texts.size(); i++) {
        assertThat(Arrays.copyOf(owl.tokens(texts.get(i)), 16))
            .containsExactly(
                expected
                    .path("inputIds")
                    .path(i)
                    .valueStream()
                    .mapToLong(JsonNode::asLong)
                    .toArray());
      }
      assertThat(owl.tokens("keys ".repeat(40))).hasSize(16).endsWith(49_407);
      List<Detection> found =
          owl.detect(SharedData.apartment(expected.path("image").asString()), texts);
      for (int rank = 0; rank < expected.path("best").size(); rank++) {
        JsonNode best = expected.path("best").path(rank);
        PixelBox box = found.get(rank).box();
        assertThat(found.get(rank).label()).isEqualTo(best.path("text").asString());
        assertThat(found.get(rank).score())
            .isCloseTo(best.path("score").asDouble(), within(0.0005));
        assertThat(new double[] {box.left(), box.top(), box.right(), box.bottom()})
            .containsExactly(
                best.path("box").valueStream().mapToDouble(JsonNode::asDouble).toArray(),
                within(0.1));
      }
    }
  }

  @Test
  void clipAgreesWithTransformers() {
    JsonNode expected = SharedData.json("models/random-clip/expected.json");
    try (var clip = new Clip(ColourModels.standIn(OpenModel.CLIP))) {
      assertThat(
              clip.compare(
                  SharedData.apartment(expected.path("image").asString()), texts(expected)))
          .containsExactly(
              expected.path("cosines").valueStream().mapToDouble(JsonNode::asDouble).toArray(),
              within(0.0005));
    }
  }
}

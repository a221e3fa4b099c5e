package org.openguide.inference.appearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.SharedData;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Vectors;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;
import tools.jackson.databind.JsonNode;

class DinoTest {
  private final JsonNode expected = SharedData.json("models/dinov2-small.json");
  private final ColourImage crop =
      Pixels.cropped(SharedData.apartment(expected.path("image").asString()), 0, 0, 448, 336);

  private float[] token(String name) {
    float[] token = new float[DinoGraph.WIDTH];
    for (int i = 0; i < token.length; i++) {
      token[i] = expected.path(name).path(i).floatValue();
    }
    return token;
  }

  @Test
  void inFloatsItAgreesWithTransformers() {
    SharedData.model(Catalogue.DINO);
    try (Dino dino = Dino.load(ModelStore.standard(), Provider.CPU, false)) {
      float[] tokens = dino.tokens(crop);
      assertThat(Arrays.copyOf(tokens, DinoGraph.WIDTH))
          .containsExactly(token("classToken"), within(0.002f));
      assertThat(Arrays.copyOfRange(tokens, tokens.length - DinoGraph.WIDTH, tokens.length))
          .containsExactly(token("lastPatch"), within(0.002f));
    }
  }

  @Test
  void theDefaultSetUpPointsTheSameWay() {
    SharedData.model(Catalogue.DINO);
    try (Dino dino = Dino.load(ModelStore.standard())) {
      assertThat(Vectors.dot(dino.of(crop).whole(), Vectors.unit(token("classToken"))))
          .isGreaterThan(0.98);
    }
  }
}

package org.openguide.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.SharedData;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Vectors;
import org.openguide.inference.store.Catalogue;

/** SigLIP's real weights, in floats. The expected values are those of transformers 4.57.6. */
class SiglipTest {
  private static ColourImage backpack;
  private static Siglip siglip;

  @BeforeAll
  static void load() {
    backpack = Pixels.cropped(SharedData.lounge(228), 240, 168, 192, 192);
    siglip = new Siglip(SharedData.model(Catalogue.SIGLIP), false);
  }

  @AfterAll
  static void close() {
    if (siglip != null) {
      siglip.close();
    }
  }

  @Test
  void itAgreesWithTransformers() {
    float[] seen = siglip.see(backpack);

    assertThat(Vectors.dot(seen, siglip.read("a photo of a backpack")))
        .isCloseTo(0.1031, within(0.001));
    assertThat(Vectors.dot(seen, siglip.read("a photo of Dad's 2 keys")))
        .isCloseTo(0.0294, within(0.001));
  }

  @Test
  void theShippedVectorsAreTheModelsOwn() {
    assertThat(Vectors.dot(KnownKinds.VECTORS.get("cup").get(1), siglip.read("a photo of a mug")))
        .isGreaterThan(0.999);
  }

  @Test
  void theRightNameLeadsAndAWrongOneLosesWhetherOrNotTheyAreKnownKinds() {
    for (String right : List.of("backpack", "hiking daypack")) {
      assertThat(Rivalry.leadWith(siglip, backpack, List.of(right), List.of("suitcase")))
          .isPositive();
    }
    for (String wrong : List.of("handbag", "accordion")) {
      assertThat(Rivalry.leadWith(siglip, backpack, List.of(wrong), List.of("box", "backpack")))
          .isLessThan(-2);
    }
  }

  @Test
  void aNameLongerThanTheModelReadsIsCut() {
    assertThat(siglip.read("keys ".repeat(100))).hasSize(SiglipGraph.WIDTH);
  }
}

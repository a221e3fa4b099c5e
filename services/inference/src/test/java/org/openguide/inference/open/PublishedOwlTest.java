package org.openguide.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.SharedData;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;

/** OWL-ViT's real weights. The expected values are those of transformers 4.57.6. */
class PublishedOwlTest {
  private static final List<String> TEXTS =
      List.of("a photo of a backpack", "a photo of a poster", "a photo of Dad's 2 keys");

  private static Path folder;

  /** In the usual place the product would take the model up, and so would every other test. */
  @BeforeAll
  static void fetch() {
    SharedData.path("rgbd/lounge");
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("OPENGUIDE_MODELS", ModelStore.standard().folder("for-tests").toString());
    try {
      folder = ModelStore.of(environment, _ -> {}).fetch(Catalogue.OWL_VIT);
    } catch (ModelUnavailableException fault) {
      abort(fault.getMessage());
    }
  }

  @Test
  void inFloatsItAgreesWithTransformers() {
    try (var owl = new OwlVit(folder, false)) {
      assertThat(owl.tokens(TEXTS.get(2)))
          .containsExactly(49_406, 320, 1125, 539, 2639, 568, 273, 6355, 49_407);
      assertThat(owl.tokens("keys ".repeat(40))).hasSize(16).endsWith(49_407);

      List<Detection> found = owl.detect(SharedData.lounge(228), TEXTS);

      assertIs(found.get(0), TEXTS.get(0), 0.5872, new PixelBox(260.8, 201.3, 406.4, 348.2));
      assertIs(found.get(1), TEXTS.get(1), 0.0960, new PixelBox(1.4, 0, 171.7, 171.0));
    }
  }

  @Test
  void theDefaultSetUpPassesTheSelfCheck() {
    assertThat(OpenModel.OWL_VIT.check(folder)).matches(SelfCheck.Result::passed);
  }

  @Test
  void onItsCropTheRightNameLeadsAndAWrongOneLosesToIt() {
    ColourImage crop = Pixels.cropped(SharedData.lounge(228), 150, 0, 360, 360);
    var backpack = new PixelBox(111, 201, 256, 348);
    try (var owl = new OwlVit(folder)) {
      Rivalry right = Rivalry.of(owl, crop, backpack, List.of("backpack"), List.of("suitcase"));
      Rivalry wrong =
          Rivalry.of(owl, crop, backpack, List.of("suitcase"), List.of("toaster", "backpack"));

      assertThat(right.lead()).isGreaterThan(-1);
      assertThat(wrong.lead()).isLessThan(-1.5);
      assertThat(wrong.lookAlike()).isEqualTo("backpack");
    }
  }

  private static void assertIs(Detection found, String text, double score, PixelBox box) {
    assertThat(found.label()).isEqualTo(text);
    assertThat(found.score()).isCloseTo(score, within(0.002));
    assertThat(found.box().overlap(box)).isGreaterThan(0.99);
  }
}

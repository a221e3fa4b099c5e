package org.openguide.inference.eyes;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.open.OwlVit;
import org.openguide.inference.open.Rivalry;

/**
 * Judges a detection by its own crop. DETR gives a thing that it has no class for a look-alike's
 * name from every side, so more views do not show the mistake. docs/models.md says where the
 * weights come from.
 */
final class Scrutiny {
  /** Each model sees a square this many times the box's longer side. */
  private static final double DETR_GROWTH = 2;

  private static final double OWL_GROWTH = 2.5;
  private static final int DETR_LEAST_PIXELS = 96;
  private static final int OWL_LEAST_PIXELS = 64;

  /** Of a logistic regression on DETR's two log odds and OWL-ViT's lead. */
  private record Weights(double inFrame, double inCrop, double lead, double constant) {
    double of(double frameScore, double cropScore, Rivalry rivalry) {
      return inFrame * logOdds(frameScore)
          + inCrop * logOdds(cropScore)
          + lead * rivalry.lead()
          + constant;
    }
  }

  private static final Weights BOTH = new Weights(0.18, 0.16, 1.09, 1.28);
  private static final Weights DETR_ALONE = new Weights(0.3, 0.26, 0, -0.78);
  private static final Weights OWL_ALONE = new Weights(0, 0, 1.35, 2.33);

  /** OWL-ViT knows a mug better than a cup, but each more name is one more chance to be wrong. */
  private static final int MOST_SYNONYMS = 3;

  private record Crop(ColourImage picture, PixelBox box) {}

  private final Supplier<DetrDetector> detr;
  private final @Nullable Supplier<OwlVit> owl;

  Scrutiny(Supplier<DetrDetector> detr, @Nullable Supplier<OwlVit> owl) {
    this.detr = detr;
    this.owl = owl;
  }

  Opinion on(ColourImage image, Detection found, ThingProfile kind) {
    String detrLabel = NarrowerKinds.broader(found.label());
    var rivalry = new Rivalry(0, null);
    if (owl != null) {
      Crop crop = crop(image, found.box(), OWL_GROWTH, OWL_LEAST_PIXELS);
      List<String> names =
          Stream.concat(
                  Stream.of(found.label(), detrLabel),
                  kind.synonyms().stream()
                      .filter(name -> !TaughtThing.isLabel(name))
                      .limit(MOST_SYNONYMS))
              .distinct()
              .toList();
      rivalry = Rivalry.of(owl.get(), crop.picture, crop.box, names, kind.lookAlikes());
    }
    if (!DetrDetector.LABELS.contains(detrLabel)) {
      return new Opinion(OWL_ALONE.of(0, 0, rivalry), rivalry.lookAlike());
    }
    Crop crop = crop(image, found.box(), DETR_GROWTH, DETR_LEAST_PIXELS);
    double again = detr.get().scoreInCrop(crop.picture, crop.box, detrLabel);
    return new Opinion(
        (owl == null ? DETR_ALONE : BOTH).of(found.score(), again, rivalry), rivalry.lookAlike());
  }

  /** At the picture's edge the square moves inwards, so that it keeps its size. */
  private static Crop crop(ColourImage image, PixelBox box, double growth, int leastPixels) {
    int side =
        (int) Math.max(leastPixels, Math.round(growth * Math.max(box.width(), box.height())));
    int width = Math.min(side, image.width());
    int height = Math.min(side, image.height());
    int left =
        Math.clamp(Math.round((box.left() + box.right() - width) / 2), 0, image.width() - width);
    int top =
        Math.clamp(Math.round((box.top() + box.bottom() - height) / 2), 0, image.height() - height);
    return new Crop(
        Pixels.cropped(image, left, top, width, height),
        new PixelBox(box.left() - left, box.top() - top, box.right() - left, box.bottom() - top));
  }

  private static double logOdds(double score) {
    double bounded = Math.clamp(score, 0.02, 0.998);
    return Math.log(bounded / (1 - bounded));
  }
}

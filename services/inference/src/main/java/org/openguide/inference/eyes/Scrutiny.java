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
import org.openguide.inference.open.Siglip;

/**
 * Judges a detection by its own crop. DETR gives a thing that it has no class for a look-alike's
 * name from every side, so more views do not show the mistake. docs/models.md says where the
 * weights come from.
 */
final class Scrutiny {
  /** DETR and OWL-ViT each see a square this many times the box's longer side. */
  private static final double DETR_GROWTH = 2;

  private static final double OWL_GROWTH = 2.5;
  private static final double SIGLIP_GROWTH = 1.25;
  private static final int DETR_LEAST_PIXELS = 96;
  private static final int OWL_LEAST_PIXELS = 64;
  private static final int SIGLIP_LEAST_PIXELS = 48;

  /** Of a logistic regression on DETR's two log odds and the other models' leads. */
  private record Weights(
      double inFrame, double inCrop, double owl, double siglip, double constant) {
    static Weights of(boolean isDetrs, boolean hasOwl, boolean hasSiglip) {
      if (hasSiglip) {
        if (isDetrs) {
          return hasOwl ? DETR_OWL_SIGLIP : DETR_SIGLIP;
        }
        return hasOwl ? OWL_SIGLIP : SIGLIP_ALONE;
      }
      if (isDetrs) {
        return hasOwl ? DETR_OWL : DETR_ALONE;
      }
      return OWL_ALONE;
    }
  }

  private static final Weights DETR_SIGLIP = new Weights(0.31, 0, 0, 0.67, -0.2);
  private static final Weights DETR_OWL_SIGLIP = new Weights(0.18, 0, 0.74, 0.61, 1.47);
  private static final Weights OWL_SIGLIP = new Weights(0, 0, 0.81, 0.63, 2.06);
  private static final Weights SIGLIP_ALONE = new Weights(0, 0, 0, 0.72, 0.65);
  private static final Weights DETR_OWL = new Weights(0.18, 0.16, 1.09, 0, 1.28);
  private static final Weights DETR_ALONE = new Weights(0.3, 0.26, 0, 0, -0.78);
  private static final Weights OWL_ALONE = new Weights(0, 0, 1.35, 0, 2.33);

  /** OWL-ViT knows a mug better than a cup, but each more name is one more chance to be wrong. */
  private static final int MOST_SYNONYMS = 3;

  private record Crop(ColourImage picture, PixelBox box) {}

  private final Supplier<DetrDetector> detr;
  private final @Nullable Supplier<OwlVit> owl;
  private final @Nullable Siglip siglip;

  Scrutiny(Supplier<DetrDetector> detr, @Nullable Supplier<OwlVit> owl, @Nullable Siglip siglip) {
    this.detr = detr;
    this.owl = owl;
    this.siglip = siglip;
  }

  Opinion on(ColourImage image, Detection found, ThingProfile kind) {
    String detrLabel = NarrowerKinds.broader(found.label());
    List<String> names =
        Stream.concat(
                Stream.of(found.label(), detrLabel),
                kind.synonyms().stream()
                    .filter(name -> !TaughtThing.isLabel(name))
                    .limit(MOST_SYNONYMS))
            .distinct()
            .toList();
    var byOwl = new Rivalry(0, null);
    if (owl != null) {
      Crop crop = square(image, found.box(), OWL_GROWTH, OWL_LEAST_PIXELS);
      byOwl = Rivalry.of(owl.get(), crop.picture, crop.box, names, kind.lookAlikes());
    }
    double siglipLead =
        siglip == null
            ? 0
            : Rivalry.leadWith(siglip, snug(image, found.box()).picture, names, kind.lookAlikes());
    var weights = Weights.of(DetrDetector.LABELS.contains(detrLabel), owl != null, siglip != null);
    double logOdds =
        weights.inFrame * logOdds(found.score())
            + weights.owl * byOwl.lead()
            + weights.siglip * siglipLead
            + weights.constant;
    if (weights.inCrop > 0) {
      Crop crop = square(image, found.box(), DETR_GROWTH, DETR_LEAST_PIXELS);
      logOdds +=
          weights.inCrop * logOdds(detr.get().scoreInCrop(crop.picture, crop.box, detrLabel));
    }
    // The name that SigLIP prefers for a doubted thing is wrong one time in three, so none is
    // given.
    return new Opinion(logOdds, siglip == null ? byOwl.lookAlike() : null);
  }

  private static Crop square(ColourImage image, PixelBox box, double growth, int leastPixels) {
    double side = Math.max(leastPixels, growth * Math.max(box.width(), box.height()));
    return crop(image, box, side, side);
  }

  /** Halfway to a square, which would show too much else; the box itself distorts too much. */
  private static Crop snug(ColourImage image, PixelBox box) {
    double longer = Math.max(box.width(), box.height());
    return crop(
        image,
        box,
        Math.max(SIGLIP_LEAST_PIXELS, SIGLIP_GROWTH * Math.sqrt(longer * box.width())),
        Math.max(SIGLIP_LEAST_PIXELS, SIGLIP_GROWTH * Math.sqrt(longer * box.height())));
  }

  /** At the picture's edge the crop moves inwards, so that it keeps its size. */
  private static Crop crop(ColourImage image, PixelBox box, double across, double down) {
    int width = (int) Math.min(Math.round(across), image.width());
    int height = (int) Math.min(Math.round(down), image.height());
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

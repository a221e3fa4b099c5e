package org.openguide.inference.teaching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.appearance.Features;
import org.openguide.inference.image.Pixels;

/**
 * Finds taught things in a picture. The frame's patches suggest places, and each place is cut out
 * and compared with the thing's own pictures.
 */
public final class Finder {
  /** Both thresholds come from the lounge recording; docs/teaching.md says how. */
  private static final double LEAST_LIKENESS = 0.55;

  /** For a common kind of thing, of which the home will hold others. */
  private static final double LEAST_LIKENESS_AMONG_RIVALS = 0.62;

  /** This much more likeness multiplies the odds of the score by e. */
  private static final double SCORE_WIDTH = 0.035;

  /** Another taught thing takes a place if it fits better by this much. */
  private static final double CLEARLY_BETTER = 0.02;

  private static final double LEAST_PATCH = 0.3;
  private static final double RUNNER_UP_WITHIN = 0.1;
  private static final int MOST_PLACES = 2;

  /** A place reaches as far as its patches keep this share of its peak over the background. */
  private static final double REGION_SHARE = 0.65;

  /** The background's likeness is no higher than this, even where the thing fills the picture. */
  private static final double MOST_BACKGROUND = 0.2;

  private static final double SAME_BOX = 0.4;
  private static final double CROP_GROWTH = 1.1;
  private static final int LEAST_PIXELS = 224 * 224;
  private static final int MOST_PIXELS = 640 * 480;

  private record Place(PixelBox box, BitSet patches, double peak) {}

  private final Dino dino;
  private final Map<String, Likeness> byLabel;

  Finder(Dino dino, Map<String, Likeness> byLabel) {
    this.dino = dino;
    this.byLabel = byLabel;
  }

  /**
   * Returns the best place of each wanted thing, since a thing is in one place at most. The score
   * is 0.5 at the threshold.
   *
   * @param ofCommonKind the labels of things whose kind a detector knows
   * @param named where things of a common kind are
   */
  public List<Detection> find(
      ColourImage image, Set<String> wanted, Set<String> ofCommonKind, List<PixelBox> named) {
    double pixels = Math.clamp(image.rgb().length, LEAST_PIXELS, MOST_PIXELS);
    Features frame = dino.of(Dino.fitted(image, Math.sqrt(pixels) / Dino.PATCH));
    List<Detection> found = new ArrayList<>();
    byLabel.forEach(
        (label, thing) -> {
          if (wanted.contains(label)) {
            places(thing, frame, image).stream()
                .flatMap(
                    place -> {
                      boolean rivalled =
                          ofCommonKind.contains(label)
                              || named.stream()
                                  .anyMatch(box -> box.overlap(place.box()) > SAME_BOX);
                      return score(thing, place, frame, image, rivalled).stream()
                          .mapToObj(score -> new Detection(label, score, place.box(), null));
                    })
                .max(Comparator.comparingDouble(Detection::score))
                .ifPresent(found::add);
          }
        });
    return found;
  }

  private OptionalDouble score(
      Likeness thing, Place place, Features frame, ColourImage image, boolean rivalled) {
    double least = 2.0 * image.width() / frame.columns();
    var crop =
        new Crop(
            dino.ofCrop(
                Pixels.around(
                    image,
                    place.box(),
                    Math.max(least, CROP_GROWTH * place.box().width()),
                    Math.max(least, CROP_GROWTH * place.box().height()))));
    double likeness = thing.ofCrop(crop, place.peak());
    double margin = likeness - (rivalled ? LEAST_LIKENESS_AMONG_RIVALS : LEAST_LIKENESS);
    if (margin < 0
        || byLabel.values().stream()
            .anyMatch(
                other ->
                    other.ofCrop(crop, peakOf(other, place, frame)) > likeness + CLEARLY_BETTER)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(1 / (1 + Math.exp(-margin / SCORE_WIDTH)));
  }

  private static double peakOf(Likeness thing, Place place, Features frame) {
    return place.patches().stream()
        .mapToDouble(patch -> thing.ofPatch(frame.patches().get(patch)))
        .max()
        .orElseThrow();
  }

  private static List<Place> places(Likeness thing, Features frame, ColourImage image) {
    double[] heat = frame.patches().stream().mapToDouble(thing::ofPatch).toArray();
    List<Integer> hottestFirst =
        IntStream.range(0, heat.length)
            .boxed()
            .sorted(Comparator.comparingDouble(patch -> -heat[patch]))
            .toList();
    double background = Math.min(MOST_BACKGROUND, heat[hottestFirst.get(heat.length / 2)]);
    double leastPeak = Math.max(LEAST_PATCH, heat[hottestFirst.getFirst()] - RUNNER_UP_WITHIN);
    List<Place> places = new ArrayList<>();
    var taken = new BitSet();
    for (int seed : hottestFirst) {
      if (heat[seed] < leastPeak || places.size() == MOST_PLACES) {
        break;
      }
      if (!taken.get(seed)) {
        double least = background + REGION_SHARE * (heat[seed] - background);
        BitSet region = frame.regionAround(seed, patch -> heat[patch] >= least);
        if (!region.intersects(taken)) {
          places.add(new Place(frame.boxOf(region, image), region, heat[seed]));
        }
        taken.or(region);
      }
    }
    return places;
  }
}

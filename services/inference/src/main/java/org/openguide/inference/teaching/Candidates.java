package org.openguide.inference.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.appearance.Features;
import org.openguide.inference.image.Pixels;

/** Picks the parts of one frame that are most like a thing, and takes a closer look at each. */
final class Candidates {
  private static final double LEAST_PATCH = 0.3;
  private static final double RUNNER_UP_WITHIN = 0.08;
  private static final int MOST_PLACES = 3;

  /** A place reaches as far as its patches keep this share of its peak over the background. */
  private static final double REGION_SHARE = 0.65;

  private static final double CLOSE_REGION_SHARE = 0.6;

  /** The background's likeness is no higher than this, even where the thing fills the picture. */
  private static final double MOST_BACKGROUND = 0.2;

  private static final double CROP_GROWTH = 1.05;
  private static final double CLOSE_GROWTH = 2;
  private static final int LEAST_WINDOW_PATCHES = 5;
  private static final int CLOSE_PATCHES = 12;
  private static final int LEAST_PIXELS = 224 * 224;
  private static final int MOST_PIXELS = 640 * 480;

  private final Dino dino;
  private final ColourImage image;
  private final Features frame;

  Candidates(ColourImage image, Dino dino) {
    this.dino = dino;
    this.image = image;
    double pixels = Math.clamp(image.rgb().length, LEAST_PIXELS, MOST_PIXELS);
    frame = dino.of(Exposure.lit(Dino.fitted(image, Math.sqrt(pixels) / Dino.PATCH)));
  }

  Optional<Candidate> bestFor(Likeness thing) {
    return regions(heat(thing, frame)).stream()
        .map(place -> lookCloser(place, thing))
        .max(Comparator.comparingDouble(thing::of));
  }

  /**
   * A small thing covers a patch or two of the frame, which tells neither its shape nor its box.
   */
  private Candidate lookCloser(BitSet place, Likeness thing) {
    PixelBox window = grown(frame.boxOf(place, image), CLOSE_GROWTH, LEAST_WINDOW_PATCHES);
    ColourImage part = Pixels.cropped(image, window);
    Features close = dino.of(Exposure.lit(Dino.fitted(part, CLOSE_PATCHES)));
    double[] heat = heat(thing, close);
    BitSet region = regionAround(hottestFirst(heat).getFirst(), heat, close, CLOSE_REGION_SHARE);
    PixelBox within = close.boxOf(region, part);
    var box =
        new PixelBox(
            window.left() + within.left(),
            window.top() + within.top(),
            window.left() + within.right(),
            window.top() + within.bottom());
    return new Candidate(
        box,
        place.stream().mapToObj(frame.patches()::get).toList(),
        region.stream().mapToObj(close.patches()::get).toList(),
        new Crop(Pixels.cropped(image, grown(box, CROP_GROWTH, 1)), dino));
  }

  private List<BitSet> regions(double[] heat) {
    List<Integer> seeds = hottestFirst(heat);
    double leastPeak = Math.max(LEAST_PATCH, heat[seeds.getFirst()] - RUNNER_UP_WITHIN);
    List<BitSet> regions = new ArrayList<>();
    var taken = new BitSet();
    for (int seed : seeds) {
      if (heat[seed] < leastPeak || regions.size() == MOST_PLACES) {
        break;
      }
      if (!taken.get(seed)) {
        BitSet region = regionAround(seed, heat, frame, REGION_SHARE);
        if (!region.intersects(taken)) {
          regions.add(region);
        }
        taken.or(region);
      }
    }
    return regions;
  }

  /** Returns a larger box on whole pixels of the image, no narrower than some of its patches. */
  private PixelBox grown(PixelBox box, double growth, int leastPatches) {
    double least = (double) leastPatches * image.width() / frame.columns();
    return Pixels.window(
        image, box, Math.max(least, growth * box.width()), Math.max(least, growth * box.height()));
  }

  private static BitSet regionAround(int seed, double[] heat, Features features, double share) {
    double background =
        Math.min(MOST_BACKGROUND, Arrays.stream(heat).sorted().toArray()[heat.length / 2]);
    double least = background + share * (heat[seed] - background);
    return features.regionAround(seed, patch -> heat[patch] >= least);
  }

  private static double[] heat(Likeness thing, Features features) {
    return features.patches().stream().mapToDouble(thing::ofPatch).toArray();
  }

  private static List<Integer> hottestFirst(double[] heat) {
    return IntStream.range(0, heat.length)
        .boxed()
        .sorted(Comparator.comparingDouble(patch -> -heat[patch]))
        .toList();
  }
}

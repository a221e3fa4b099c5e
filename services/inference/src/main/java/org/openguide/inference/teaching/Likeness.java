package org.openguide.inference.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.appearance.Features;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Vectors;

/** All that one thing's pictures say of how it will look to the camera. */
final class Likeness {
  /** The thing is pictured at these sizes in patches, since its features change with distance. */
  private static final List<Integer> SIZES = List.of(3, 6, 10);

  /** It is also pictured with only this many pixels a side, as it looks from across a room. */
  private static final List<Integer> COARSE_SIDES = List.of(48, 28);

  /** Patches of plain ground round it, without which its features are not those of a scene. */
  private static final int SURROUND = 4;

  private static final int GROUND = 0x7C7468;
  private static final int LIKEST_CLUTTER = 5;
  private static final double CROP_WEIGHT = 0.4;
  private static final double CLOSE_WEIGHT = 0.3;
  private static final double FRAME_WEIGHT = 0.3;

  /** The mean over pictures and sizes. Any one alone also matches what lay behind the thing. */
  private final float[] prototype;

  private final List<Crop> crops = new ArrayList<>();
  private final List<float[]> wholes = new ArrayList<>();
  private final float[] meanWhole;
  private final double ofClutter;

  Likeness(List<ColourImage> pictures, List<Crop> clutter, Dino dino) {
    List<float[]> prototypes = new ArrayList<>();
    for (ColourImage picture : pictures) {
      SIZES.forEach(
          size -> prototypes.add(prototype(Dino.fitted(Exposure.lit(picture), size), dino)));
      List<Crop> views =
          Stream.concat(
                  Stream.of(picture),
                  COARSE_SIDES.stream().map(side -> Pixels.shrunk(picture, side * side)))
              .map(view -> new Crop(view, dino))
              .toList();
      crops.add(views.getFirst());
      wholes.add(Vectors.mean(views.stream().map(Crop::whole).toList()));
    }
    prototype = Vectors.mean(prototypes);
    meanWhole = Vectors.mean(wholes);
    ofClutter =
        clutter.stream()
            .mapToDouble(crop -> ofShape(crop, matches(crop)))
            .sorted()
            .skip(clutter.size() - LIKEST_CLUTTER)
            .average()
            .orElseThrow();
  }

  /** Returns how much the thing is like pictures of nothing: 0.3 if distinct, 0.5 if plain. */
  double ofClutter() {
    return ofClutter;
  }

  /** Returns how much one patch of a scene is like the thing. */
  double ofPatch(float[] patch) {
    return Vectors.dot(prototype, patch);
  }

  /** Returns how much a crop is like the thing, in shape and colour. */
  double ofCrop(Crop crop) {
    List<Crop.Match> matches = matches(crop);
    double colourCost = matches.stream().mapToDouble(Crop.Match::colourCost).min().orElseThrow();
    return ofShape(crop, matches) - colourCost / CROP_WEIGHT;
  }

  /** Joins every look at a candidate: about 0.8 for the thing's own picture, 0.3 for most else. */
  double of(Candidate candidate) {
    return CROP_WEIGHT * candidate.crops().stream().mapToDouble(this::ofCrop).max().orElseThrow()
        + CLOSE_WEIGHT * ofBestPatch(candidate.closePatches())
        + FRAME_WEIGHT * ofBestPatch(candidate.framePatches());
  }

  private double ofBestPatch(List<float[]> patches) {
    return patches.stream().mapToDouble(this::ofPatch).max().orElseThrow();
  }

  private List<Crop.Match> matches(Crop crop) {
    return crops.stream().map(crop::compareWith).toList();
  }

  private double ofShape(Crop crop, List<Crop.Match> matches) {
    double asAWhole = (Vectors.dot(crop.whole(), meanWhole) + best(wholes, crop.whole())) / 2;
    return (asAWhole + matches.stream().mapToDouble(Crop.Match::parts).max().orElseThrow()) / 2;
  }

  private static double best(List<float[]> known, float[] vector) {
    double best = -1;
    for (float[] each : known) {
      best = Math.max(best, Vectors.dot(vector, each));
    }
    return best;
  }

  private static float[] prototype(ColourImage thing, Dino dino) {
    int margin = SURROUND * Dino.PATCH;
    int width = thing.width() + 2 * margin;
    int[] rgb = new int[width * (thing.height() + 2 * margin)];
    Arrays.fill(rgb, GROUND);
    for (int row = 0; row < thing.height(); row++) {
      System.arraycopy(
          thing.rgb(), row * thing.width(), rgb, (margin + row) * width + margin, thing.width());
    }
    Features scene = dino.of(new ColourImage(width, rgb.length / width, rgb));
    return Vectors.mean(
        scene
            .within(
                SURROUND + Crop.rim(thing.width() / Dino.PATCH),
                SURROUND + Crop.rim(thing.height() / Dino.PATCH))
            .mapToObj(scene.patches()::get)
            .toList());
  }
}

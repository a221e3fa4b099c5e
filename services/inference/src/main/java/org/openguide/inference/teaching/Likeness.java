package org.openguide.inference.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Vectors;

/** All that one thing's pictures say of how it will look to the camera. */
final class Likeness {
  /** It is also cut out with only this many pixels a side, as it looks from across a room. */
  private static final List<Integer> COARSE_SIDES = List.of(48, 28);

  /**
   * A look-alike may have a patch just like the thing, as a fire extinguisher has a red can's. What
   * the best patch promises and the other parts do not bear out counts against it by this much.
   */
  private static final double UNBORNE_WEIGHT = 0.5;

  private static final double COLOUR_WEIGHT = 0.5;

  /**
   * What sets the thing apart. One picture alone also matches what lay behind the thing, and the
   * mean alone blurs its sides together, so both count.
   */
  private static final class Marks {
    private final float[] mean;
    private final List<float[]> byPicture;

    Marks(List<float[]> features, Commonplace commonplace) {
      mean = commonplace.distinct(Vectors.mean(features));
      byPicture = features.stream().map(commonplace::distinct).toList();
    }

    double in(float[] feature) {
      double best = -1;
      for (float[] each : byPicture) {
        best = Math.max(best, Vectors.dot(feature, each));
      }
      return (best + Vectors.dot(feature, mean)) / 2;
    }
  }

  private final List<Crop> crops = new ArrayList<>();
  private final List<List<float[]>> partsByPicture = new ArrayList<>();
  private final Marks patchMarks;
  private final Marks wholeMarks;

  Likeness(List<ColourImage> pictures, Dino dino) {
    List<float[]> staged = new ArrayList<>();
    List<float[]> wholes = new ArrayList<>();
    for (ColourImage picture : pictures) {
      staged.add(
          Vectors.mean(Staging.ALL.stream().map(way -> way.feature(picture, dino)).toList()));
      List<Crop> views =
          Stream.concat(
                  Stream.of(picture),
                  COARSE_SIDES.stream().map(side -> Pixels.shrunk(picture, side * side)))
              .map(view -> new Crop(view, dino))
              .toList();
      crops.add(views.getFirst());
      partsByPicture.add(
          views.getFirst().parts().stream().map(Commonplace.OF_PATCHES::distinct).toList());
      wholes.add(Vectors.mean(views.stream().map(Crop::whole).toList()));
    }
    patchMarks = new Marks(staged, Commonplace.OF_PATCHES);
    wholeMarks = new Marks(wholes, Commonplace.OF_WHOLES);
  }

  /** Returns how much one patch of a scene is like the thing. */
  double ofPatch(float[] patch) {
    return patchMarks.in(patch);
  }

  /** Joins every look at a candidate: about 0.7 for the thing's own picture, 0.2 for most else. */
  double of(Candidate candidate) {
    double colourCost =
        crops.stream().mapToDouble(candidate.crop()::colourCost).min().orElseThrow();
    double inFrame = ofBestPatch(candidate.framePatches());
    double enlarged = ofBestPatch(candidate.closePatches());
    double whole = wholeMarks.in(candidate.crop().whole());
    double parts =
        partsByPicture.stream().mapToDouble(candidate.crop()::partByPart).max().orElseThrow();
    return (inFrame + enlarged + whole) / 3
        - UNBORNE_WEIGHT * Math.max(0, inFrame - parts)
        - COLOUR_WEIGHT * colourCost;
  }

  private double ofBestPatch(List<float[]> patches) {
    return patches.stream().mapToDouble(this::ofPatch).max().orElseThrow();
  }
}

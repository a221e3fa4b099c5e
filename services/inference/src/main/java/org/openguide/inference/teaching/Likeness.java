package org.openguide.inference.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final List<Integer> COARSE_PIXELS = List.of(48, 28);

  /** Patches of plain ground round it, without which its features are not those of a scene. */
  private static final int SURROUND = 4;

  private static final int GROUND = 0x7C7468;

  private final List<float[]> prototypes = new ArrayList<>();
  private final List<Crop> crops = new ArrayList<>();
  private final float[] whole;

  Likeness(List<ColourImage> pictures, Dino dino) {
    List<float[]> wholes = new ArrayList<>();
    for (ColourImage picture : pictures) {
      SIZES.forEach(size -> prototypes.add(prototype(Dino.fitted(picture, size), dino)));
      crops.add(new Crop(dino.ofCrop(picture)));
      wholes.add(crops.getLast().whole());
      for (int side : COARSE_PIXELS) {
        wholes.add(dino.ofCrop(Pixels.shrunk(picture, side * side)).whole());
      }
    }
    whole = Vectors.mean(wholes);
  }

  /** Returns how much one patch of a frame is like the thing. */
  double ofPatch(float[] patch) {
    double best = -1;
    for (float[] prototype : prototypes) {
      best = Math.max(best, Vectors.dot(patch, prototype));
    }
    return best;
  }

  /**
   * Returns how much a crop is like the thing: near 1 for its own picture, under 0.4 for most else.
   *
   * @param patch the likeness of the crop's best patch in the frame
   */
  double ofCrop(Crop crop, double patch) {
    List<Crop.Match> matches = crops.stream().map(crop::compareWith).toList();
    double parts = matches.stream().mapToDouble(Crop.Match::parts).max().orElseThrow();
    double colourCost = matches.stream().mapToDouble(Crop.Match::colourCost).min().orElseThrow();
    return (2 * Vectors.dot(crop.whole(), whole) + 2 * parts + patch) / 5 - colourCost;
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

package org.openguide.inference.teaching;

import java.util.Arrays;
import java.util.List;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.appearance.Features;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Vectors;

/**
 * One way to picture a thing as the camera will see it, since its features change with distance.
 *
 * @param patchesASide how large it stands in the scene
 * @param pixelsASide how much detail it keeps at most
 */
record Staging(int patchesASide, int pixelsASide) {
  private static final int SHARP = 224;

  /** The blurred ones are how a far thing looks once it is enlarged. */
  static final List<Staging> ALL =
      List.of(
          new Staging(3, SHARP),
          new Staging(6, SHARP),
          new Staging(10, SHARP),
          new Staging(4, 20),
          new Staging(7, 32));

  /** Patches of plain ground round it, without which its features are not those of a scene. */
  private static final int SURROUND = 4;

  private static final int GROUND = 0x7C7468;

  /** Returns the mean feature of the thing's patches. */
  float[] feature(ColourImage picture, Dino dino) {
    ColourImage thing =
        Dino.fitted(Exposure.lit(Pixels.shrunk(picture, pixelsASide * pixelsASide)), patchesASide);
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

package org.openguide.inference.teaching;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;

/**
 * Pictures of nothing: overlapping blobs, blurred as far things are. A thing that resembles these
 * resembles much in any room, so more is asked of it.
 */
final class Clutter {
  private static final int PICTURES = 64;
  private static final int BLOBS = 24;
  private static final int SIDE = 96;
  private static final List<Integer> COARSE_SIDES = List.of(8, 12, 16, 24);

  private Clutter() {}

  static List<Crop> crops(Dino dino) {
    // Random's sequence is fixed by its specification, so every release draws the same pictures.
    var random = new Random(1);
    List<Crop> crops = new ArrayList<>();
    for (int i = 0; i < PICTURES; i++) {
      int side = COARSE_SIDES.get(i % COARSE_SIDES.size());
      crops.add(new Crop(Pixels.resized(draw(random::nextDouble), side, side), dino));
    }
    return List.copyOf(crops);
  }

  private static ColourImage draw(DoubleSupplier chance) {
    var image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(Color.GRAY);
    pen.fillRect(0, 0, SIDE, SIDE);
    for (int blob = 0; blob < BLOBS; blob++) {
      double largest = 1.25 * SIDE / (1 + 0.35 * blob);
      int width = (int) (largest * (0.4 + 0.6 * chance.getAsDouble()));
      int height = (int) (largest * (0.4 + 0.6 * chance.getAsDouble()));
      double grey = 20 + 215 * chance.getAsDouble();
      int[] tint =
          IntStream.range(0, 3)
              .map(_ -> Math.clamp(Math.round(grey + 96 * (chance.getAsDouble() - 0.5)), 0, 255))
              .toArray();
      pen.setColor(new Color(tint[0], tint[1], tint[2]));
      pen.fillRoundRect(
          (int) (SIDE * chance.getAsDouble()) - width / 2,
          (int) (SIDE * chance.getAsDouble()) - height / 2,
          width,
          height,
          blob % 2 * width,
          blob % 2 * height);
    }
    pen.dispose();
    return ImageFiles.pixelsOf(image);
  }
}

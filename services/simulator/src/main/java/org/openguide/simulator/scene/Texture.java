package org.openguide.simulator.scene;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A square picture that repeats, with ever smaller copies of itself for far views. */
public final class Texture {
  static final int SIDE = 256;

  private static final int LEVELS = 9;

  private final int[][] levels = new int[LEVELS][];

  private Texture(int[] rgb) {
    levels[0] = rgb;
    for (int level = 1; level < LEVELS; level++) {
      int side = SIDE >> level;
      int[] finer = levels[level - 1];
      levels[level] = new int[side * side];
      for (int i = 0; i < side * side; i++) {
        int corner = 4 * side * (i / side) + 2 * (i % side);
        levels[level][i] =
            mix(
                mix(finer[corner], finer[corner + 1], 128),
                mix(finer[corner + 2 * side], finer[corner + 2 * side + 1], 128),
                128);
      }
    }
  }

  /** Paints each texel by its column and its row from the bottom. */
  static Texture painted(IntBinaryOperator colourAt) {
    int[] rgb = new int[SIDE * SIDE];
    Arrays.setAll(rgb, i -> colourAt.applyAsInt(i % SIDE, i / SIDE));
    return new Texture(rgb);
  }

  static Texture of(BufferedImage picture) {
    var twice = new BufferedImage(2 * SIDE, 2 * SIDE, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = twice.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(picture, 0, 2 * SIDE, 2 * SIDE, -2 * SIDE, null);
    pen.dispose();
    return painted(
        (u, v) -> mix(twice.getRGB(2 * u, 2 * v), twice.getRGB(2 * u + 1, 2 * v + 1), 128));
  }

  /**
   * Returns the colour at a place, where the picture is one unit across.
   *
   * @param pixelUnits how much of it one pixel of the camera covers
   */
  public int at(float u, float v, float pixelUnits) {
    int level = Math.clamp(Math.getExponent(pixelUnits * SIDE * 1.2f), 0, LEVELS - 1);
    int side = SIDE >> level;
    int x = (int) Math.floor(u * side * 256) - 128;
    int y = (int) Math.floor(v * side * 256) - 128;
    int left = (x >> 8) & (side - 1);
    int right = (left + 1) & (side - 1);
    int low = ((y >> 8) & (side - 1)) * side;
    int high = (((y >> 8) + 1) & (side - 1)) * side;
    int[] texels = levels[level];
    return mix(
        mix(texels[low + left], texels[low + right], x & 0xff),
        mix(texels[high + left], texels[high + right], x & 0xff),
        y & 0xff);
  }

  /** Returns its light and shade without its hues, nearly white on average. */
  Texture bleached() {
    double gain = 225.0 / Math.max(20, brightness(levels[LEVELS - 1][0]));
    return painted(
        (u, v) -> 0x010101 * (int) Math.min(255, gain * brightness(levels[0][v * SIDE + u])));
  }

  private static int brightness(int rgb) {
    return ((rgb >> 16 & 0xff) + 2 * (rgb >> 8 & 0xff) + (rgb & 0xff)) / 4;
  }

  /** Blends two colours, taking so many 256ths of the second. */
  public static int mix(int first, int second, int share) {
    return ((((first & 0xff00ff) * (256 - share) + (second & 0xff00ff) * share) >>> 8) & 0xff00ff)
        | ((((first & 0xff00) * (256 - share) + (second & 0xff00) * share) >>> 8) & 0xff00);
  }
}

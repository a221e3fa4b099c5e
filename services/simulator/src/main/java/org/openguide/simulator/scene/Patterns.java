package org.openguide.simulator.scene;

import java.util.SplittableRandom;

/** Textures made from noise. The grey ones take their colour from a material. */
final class Patterns {
  private static final int SIDE = Texture.SIDE;

  static final Texture WOOD = grey((u, v) -> 0.62 + 0.38 * grain(u, v));
  static final Texture CLOTH =
      grey((u, v) -> 0.75 + 0.15 * noise(u, v, 2, 2) + 0.1 * noise(u, v, 64, 64));
  static final Texture PLASTER =
      grey((u, v) -> 0.95 + 0.03 * noise(u, v, 64, 64) + 0.02 * noise(u, v, 2, 2));
  static final Texture STONE =
      grey((u, v) -> 0.6 + 0.25 * noise(u, v, 2, 2) + 0.15 * noise(u, v, 16, 16));
  static final Texture PLANKS = grey(Patterns::planks);
  static final Texture TILES =
      grey(
          (u, v) ->
              u % 64 < 2 || v % 64 < 2
                  ? 0.68
                  : 0.88 + 0.06 * hash(u / 64, v / 64) + 0.06 * noise(u, v, 16, 16));
  static final Texture CUPBOARD = grey(Patterns::cupboard);
  static final Texture PAGES =
      grey((_, v) -> v < 24 || v > SIDE - 24 ? 0.35 : 0.85 + 0.15 * hash(0, v / 8));

  private interface Shade {
    double at(int u, int v);
  }

  private Patterns() {}

  /** Returns hills under a sky, in a frame. */
  static Texture landscape(int rgb, int seed) {
    return Texture.painted(
        (u, v) -> {
          int edge = Math.min(Math.min(u, SIDE - 1 - u), Math.min(v, SIDE - 1 - v));
          if (edge < 30) {
            return edge < 10 ? Texture.mix(0x6b4a2b, 0xb08d57, 20 * edge) : 0xece6d8;
          }
          for (int ridge = 0; ridge < 3; ridge++) {
            if (v < 60 + 32 * ridge + 50 * noise(u, SIDE * ridge / 4 + 8 * seed, 64, 8)) {
              return Texture.mix(
                  Texture.mix(rgb, 0x30481f, 110),
                  0xd8dcd0,
                  (int) (55 * ridge + 60 * noise(u, v, 4, 4)));
            }
          }
          return Texture.mix(0x8fb4d9, 0xf6f1e6, (int) (255 * noise(u + 16 * seed, v, 64, 16)));
        });
  }

  /** Returns a book's cover: lines of a title over a picture. */
  static Texture cover(int rgb) {
    return Texture.painted(
        (u, v) -> {
          boolean isInset = u > 36 && u < SIDE - 30;
          if (isInset && v > 165 && v < 225 && v % 30 > 13 && hash(u / 7, v / 30) > 0.25) {
            return 0xf2eee0;
          }
          return isInset && v > 40 && v < 130
              ? Texture.mix(rgb, 0xe8d9b0, (int) (200 * noise(u, v, 32, 16)))
              : Texture.mix(rgb, 0, u < 14 ? 70 : 0);
        });
  }

  /** Returns the skin of an apple, streaked with yellow towards its stalk. */
  static Texture peel(int rgb) {
    return Texture.painted(
        (u, v) ->
            Texture.mix(
                rgb,
                0xdcc850,
                (int)
                    (255
                        * Math.clamp(
                            0.9 * noise(u, v, 64, 128)
                                + 0.35 * noise(u, v, 4, 64)
                                + 0.4 * v / SIDE
                                - 0.6,
                            0,
                            1))));
  }

  private static double planks(int u, int v) {
    int row = v / 32;
    int along = (u + (int) (SIDE * hash(row, 7))) % SIDE;
    return v % 32 == 0 || along == 0 ? 0.45 : 0.55 + 0.2 * hash(row, 3) + 0.25 * grain(along, v);
  }

  /** One unit of a kitchen: a plinth, a door and a drawer, with their handles. */
  private static double cupboard(int u, int v) {
    if (v < 26 || u < 3 || Math.abs(v - 205) < 2) {
      return 0.3;
    }
    boolean isHandle =
        (Math.abs(v - 231) < 3 && Math.abs(u - 128) < 36)
            || (Math.abs(u - 225) < 4 && Math.abs(v - 165) < 20);
    int inset = Math.min(Math.min(u, SIDE - u) * 2 / 3, Math.min(v - 26, 205 - v));
    return isHandle ? 0.25 : (inset >= 16 && inset < 19 ? 0.7 : 0.88) + 0.12 * grain(v, u);
  }

  private static double grain(int u, int v) {
    return 0.5 * noise(u, v, 128, 2) + 0.3 * noise(u, v, 64, 8) + 0.2 * noise(u, v, 16, 1);
  }

  private static Texture grey(Shade shade) {
    return Texture.painted((u, v) -> 0x010101 * (int) (255 * shade.at(u, v)));
  }

  /** Returns smooth noise from 0 to 1 that repeats with the texture, in cells of so many texels. */
  private static double noise(int u, int v, int across, int up) {
    int columns = SIDE / across;
    int rows = SIDE / up;
    int column = u / across;
    int row = v / up;
    double x = u % across / (double) across;
    double y = v % up / (double) up;
    return (1 - y)
            * ((1 - x) * hash(column % columns, row % rows)
                + x * hash((column + 1) % columns, row % rows))
        + y
            * ((1 - x) * hash(column % columns, (row + 1) % rows)
                + x * hash((column + 1) % columns, (row + 1) % rows));
  }

  private static double hash(int first, int second) {
    return new SplittableRandom(first * 100_003L + second).nextDouble();
  }
}

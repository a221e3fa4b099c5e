package org.openguide.simulator.scene;

import org.jspecify.annotations.Nullable;

/**
 * How a surface takes the light.
 *
 * @param rgb its colour, by which the texture is multiplied
 * @param gloss the strength of its highlights, from 0 to 1
 */
public record Material(int rgb, @Nullable Texture texture, float gloss) {
  static final int WHITE = 0xffffff;

  static Material plain(int rgb, double gloss) {
    return new Material(rgb, null, (float) gloss);
  }

  static Material of(int rgb, Texture texture, double gloss) {
    return new Material(rgb, texture, (float) gloss);
  }
}

package org.openguide.contracts.camera;

/** Describes how things look, for search by picture. Safe to call from several threads. */
public interface Appearances {
  /** Returns the look of what fills a box. */
  Appearance of(ColourImage image, PixelBox box);

  /** Returns the look of the thing that a photo was taken of, without its surroundings. */
  Appearance ofSubject(ColourImage photo);
}

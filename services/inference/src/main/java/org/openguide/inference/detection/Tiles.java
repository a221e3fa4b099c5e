package org.openguide.inference.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.image.Pixels;

/** Looks at a panorama in overlapping parts, since shrunk whole it would show nothing. */
final class Tiles {
  private static final double MAX_WHOLE_ASPECT = 2.5;
  private static final double TILE_ASPECT = 1.5;
  private static final int MAX_TILES = 15;
  private static final double EDGE_SHARE = 0.02;
  private static final double SAME_THING_SHARE = 0.6;

  private record Sighting(Detection detection, int tile, boolean isCut) {
    boolean repeats(Sighting other) {
      PixelBox mine = detection.box();
      PixelBox theirs = other.detection.box();
      double overlap = mine.overlap(theirs);
      double sharedArea = overlap * (mine.area() + theirs.area()) / (1 + overlap);
      // A cut-off piece of a thing is often given another name.
      boolean sameKind = isCut || detection.label().equals(other.detection.label());
      return tile != other.tile && sameKind && sharedArea > SAME_THING_SHARE * mine.area();
    }
  }

  private Tiles() {}

  /** Returns what the detector finds in the whole image, best first. */
  static List<Detection> detect(
      ColourImage image, Function<ColourImage, List<Detection>> detector) {
    int length = Math.max(image.width(), image.height());
    int breadth = Math.min(image.width(), image.height());
    List<Detection> found =
        length <= MAX_WHOLE_ASPECT * breadth
            ? detector.apply(image)
            : withoutRepeats(sightings(image, length, breadth, detector));
    return found.stream().sorted(Comparator.comparingDouble(Detection::score).reversed()).toList();
  }

  private static List<Sighting> sightings(
      ColourImage image, int length, int breadth, Function<ColourImage, List<Detection>> detector) {
    boolean wide = image.width() == length;
    // Tiles overlap by half or more, so whatever is under half a tile long is whole in one.
    int tileLength =
        (int) Math.ceil(Math.max(TILE_ASPECT * breadth, 2.0 * length / (MAX_TILES + 1)));
    int steps = Math.ceilDiv(2 * (length - tileLength), tileLength);
    double edge = EDGE_SHARE * tileLength;
    List<Sighting> sightings = new ArrayList<>();
    for (int tile = 0; tile <= steps; tile++) {
      int start = (int) ((long) (length - tileLength) * tile / steps);
      int left = wide ? start : 0;
      int top = wide ? 0 : start;
      ColourImage part =
          Pixels.cropped(
              image, left, top, wide ? tileLength : breadth, wide ? breadth : tileLength);
      for (Detection seen : detector.apply(part)) {
        PixelBox box = seen.box();
        boolean isCut =
            (tile > 0 && (wide ? box.left() : box.top()) < edge)
                || (tile < steps && (wide ? box.right() : box.bottom()) > tileLength - edge);
        PixelBox placed =
            new PixelBox(
                box.left() + left, box.top() + top, box.right() + left, box.bottom() + top);
        sightings.add(
            new Sighting(
                new Detection(seen.label(), seen.score(), placed, seen.colour()), tile, isCut));
      }
    }
    return sightings;
  }

  private static List<Detection> withoutRepeats(List<Sighting> sightings) {
    List<Sighting> kept = new ArrayList<>();
    Comparator<Sighting> wholeAndSureFirst =
        Comparator.comparing(Sighting::isCut).thenComparingDouble(s -> -s.detection().score());
    for (Sighting sighting : sightings.stream().sorted(wholeAndSureFirst).toList()) {
      if (kept.stream().noneMatch(sighting::repeats)) {
        kept.add(sighting);
      }
    }
    return kept.stream().map(Sighting::detection).toList();
  }
}

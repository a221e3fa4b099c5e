package org.openguide.mapping;

import java.util.Arrays;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.ThingProfile;

/**
 * Roughly where a detected thing is, and where it was seen from.
 *
 * @param detection in the depth image's pixels
 * @param sizeMetres the longer side of its box
 */
record Vantage(Detection detection, Point3 place, double sizeMetres, Point3 camera) {
  private static final int DEPTH_SAMPLES_ACROSS = 5;

  /** Stands in where a thing gives no depth, as a black screen does not. */
  private static final double GUESSED_DEPTH_METRES = 2;

  /** Stands in where the camera says only that a thing is beyond its range. */
  private static final float FAR_DEPTH_METRES = 6;

  static Vantage of(Frame frame, Detection found) {
    PixelBox box = found.box();
    double depth = middleDepth(frame.depth(), box);
    Point3 centre =
        frame
            .intrinsics()
            .backProject((box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2, depth);
    return new Vantage(
        found,
        frame.cameraToWorld().apply(centre),
        Math.max(box.width(), box.height()) * depth / frame.intrinsics().fx(),
        frame.cameraToWorld().translation());
  }

  String label() {
    return detection.label();
  }

  double rangeMetres() {
    return camera.distanceTo(place);
  }

  /** A thing that shows larger is judged better. */
  double weight() {
    return sizeMetres / rangeMetres();
  }

  /** Has the detector look closer, in the frame that this came from. */
  Opinion opinion(Detector detector, ColourImage colour, DepthImage depth, ThingProfile kind) {
    PixelBox box =
        detection
            .box()
            .scaled(
                colour.width() / (double) depth.width(), colour.height() / (double) depth.height());
    return detector.opinionOf(
        colour, new Detection(label(), detection.score(), box, detection.colour()), kind);
  }

  /** Returns the median over the middle half of a box. */
  private static double middleDepth(DepthImage image, PixelBox box) {
    float[] metres = new float[DEPTH_SAMPLES_ACROSS * DEPTH_SAMPLES_ACROSS];
    int count = 0;
    for (int i = 0; i < metres.length; i++) {
      int row = i / DEPTH_SAMPLES_ACROSS;
      int column = i % DEPTH_SAMPLES_ACROSS;
      double u = box.left() + box.width() * (0.25 + 0.5 * column / (DEPTH_SAMPLES_ACROSS - 1));
      double v = box.top() + box.height() * (0.25 + 0.5 * row / (DEPTH_SAMPLES_ACROSS - 1));
      float depth =
          image.at(
              Math.clamp((long) u, 0, image.width() - 1),
              Math.clamp((long) v, 0, image.height() - 1));
      if (DepthImage.isMeasured(depth)) {
        metres[count++] = depth;
      } else if (depth == Float.POSITIVE_INFINITY) {
        metres[count++] = FAR_DEPTH_METRES;
      }
    }
    Arrays.sort(metres, 0, count);
    return count == 0 ? GUESSED_DEPTH_METRES : metres[count / 2];
  }
}

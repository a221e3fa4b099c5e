package org.openguide.mapping.objects;

import java.nio.FloatBuffer;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.mapping.depth.DepthCloud;

/**
 * What the {@link ShapeJudge} is told of a shape: its measures, and the depth and height at a grid
 * of points in and round its box. A change here needs new weights.
 */
final class ShapeCues {
  private static final int COLUMNS = 320;

  /** In pixels of an image 320 wide, outwards from the box's outermost ones. */
  private static final int[] ABOVE = {4, 2, 1, 0};

  private static final int[] BELOW = {0, 1, 2, 4, 7};
  private static final int[] LEFT = {9, 4, 2, -1};
  private static final int[] RIGHT = {-1, 2, 4, 9};
  private static final int MEASURES = 11;
  private static final int PER_POINT = 3;

  /** Differences much beyond these all count alike. */
  private static final double DEPTH_SCALE_METRES = 0.15;

  private static final double HEIGHT_SCALE_METRES = 0.02;

  private ShapeCues() {}

  static float[] of(Frame frame, Sighting shape, boolean isRelief, boolean mirrored) {
    int stride = Math.max(1, frame.depth().width() / COLUMNS);
    PixelBox box = shape.detection().box();
    int[] rows = line((int) box.top(), (int) box.bottom() - 1, ABOVE, BELOW, stride);
    int[] columns = line((int) box.left(), (int) box.right() - 1, LEFT, RIGHT, stride);
    Extent extent = shape.extent();
    double range = shape.rangeMetres();
    double drop = frame.cameraToWorld().tz() - extent.minZ();
    double noise =
        0.001 + DepthCloud.noiseMetres((float) range) * Math.max(0.05, Math.abs(drop)) / range;
    // Each is shifted to lie near zero.
    double[] measures = {
      isRelief ? 1 : 0,
      Math.log(extent.height() + 0.005) + 3,
      Math.log(shape.widthMetres() + 0.01) + 2,
      Math.log(extent.breadth() + 0.01) + 2,
      range - 2,
      3 * drop - 1,
      Double.isNaN(shape.supportMetres()) ? 0 : 1,
      Math.log(box.height() / stride) - 1,
      Math.log(box.width() / stride) - 2.5,
      Math.min(2, Math.log(0.5 + extent.height() / noise) - 1),
      extent.minZ() < 0.2 ? 1 : 0
    };
    FloatBuffer cues = FloatBuffer.allocate(MEASURES + PER_POINT * rows.length * columns.length);
    for (double measure : measures) {
      cues.put((float) measure);
    }
    for (int v : rows) {
      for (int i = 0; i < columns.length; i++) {
        int u = columns[mirrored ? columns.length - 1 - i : i];
        float depth = depthAt(frame.depth(), u, v, stride);
        if (Float.isNaN(depth)) {
          cues.position(cues.position() + PER_POINT);
        } else {
          double beyond = depth - range;
          double rise =
              frame.cameraToWorld().apply(frame.intrinsics().backProject(u, v, depth)).z()
                  - extent.minZ();
          double offLevel = rise / (0.002 + 2 * noise);
          cues.put((float) (beyond / (Math.abs(beyond) + DEPTH_SCALE_METRES)));
          cues.put((float) (rise / (Math.abs(rise) + HEIGHT_SCALE_METRES)));
          cues.put((float) (1 / (1 + offLevel * offLevel * offLevel * offLevel)));
        }
      }
    }
    return cues.array();
  }

  private static int[] line(int first, int last, int[] before, int[] after, int stride) {
    int[] line = new int[before.length + 1 + after.length];
    for (int i = 0; i < before.length; i++) {
      line[i] = first - before[i] * stride;
    }
    line[before.length] = (first + last) / 2;
    for (int i = 0; i < after.length; i++) {
      line[before.length + 1 + i] = last + after[i] * stride;
    }
    return line;
  }

  /** Returns NaN outside the image and in a hole of more than one pixel. */
  private static float depthAt(DepthImage image, int u, int v, int stride) {
    if (u < 0 || v < 0 || u + stride >= image.width() || v >= image.height()) {
      return Float.NaN;
    }
    float depth = image.at(u, v) > 0 ? image.at(u, v) : image.at(u + stride, v);
    return depth > 0 ? Math.min(depth, DepthCloud.MAX_RANGE_METRES) : Float.NaN;
  }
}

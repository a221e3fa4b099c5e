package org.openguide.mapping.objects;

import java.util.Arrays;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.mapping.depth.DepthCloud;

/**
 * A frame as world points, in cells of three pixels by one. Depth errs along the ray, so a ray that
 * grazes a table gives its height to a few millimetres.
 */
final class HeightImage {
  private static final int COLUMNS = 320;
  private static final int CELL_PIXELS = 3;

  /** The noise of the median of three samples, against that of one. */
  private static final float MEDIAN_NOISE = 0.67f;

  private static final float LOWEST_METRES = 0.08f;

  final int width;
  final int height;

  /** NaN for a cell that is unmeasured, too far, on the floor, or above the camera. */
  final float[] z;

  final float[] x;
  final float[] y;
  final float[] depth;

  private final Frame frame;
  private final int stride;
  private final float cameraZ;
  private final float rowRadians;

  HeightImage(Frame frame, float rangeMetres) {
    this.frame = frame;
    stride = Math.max(1, frame.depth().width() / COLUMNS);
    width = frame.depth().width() / (CELL_PIXELS * stride);
    height = frame.depth().height() / stride;
    cameraZ = (float) frame.cameraToWorld().tz();
    rowRadians = (float) (stride / frame.intrinsics().fy());
    x = new float[width * height];
    y = new float[x.length];
    z = new float[x.length];
    depth = new float[x.length];
    Arrays.fill(z, Float.NaN);
    for (int row = 0; row < height; row++) {
      fill(row, rangeMetres);
    }
  }

  /** Returns how far a cell lies below the camera. */
  float dropMetres(int cell) {
    return cameraZ - z[cell];
  }

  /** Returns the standard deviation of a cell's depth. */
  float depthNoiseMetres(int cell) {
    return MEDIAN_NOISE * DepthCloud.noiseMetres(depth[cell]);
  }

  /** Returns the standard deviation of a cell's height. */
  float noiseMetres(int cell) {
    return depthNoiseMetres(cell) * Math.max(0.05f, dropMetres(cell)) / depth[cell];
  }

  /** Returns how much an upright face at this cell rises from one row to the next. */
  float pitchMetres(int cell) {
    return depth[cell] * rowRadians;
  }

  float widthMetres(int cell) {
    return (float) (CELL_PIXELS * stride * depth[cell] / frame.intrinsics().fx());
  }

  float apartMetres(int first, int second) {
    float dx = x[first] - x[second];
    float dy = y[first] - y[second];
    return (float) Math.sqrt(dx * dx + dy * dy);
  }

  double left(int column) {
    return column * CELL_PIXELS * stride;
  }

  double top(int row) {
    return row * stride;
  }

  private void fill(int row, float rangeMetres) {
    DepthImage image = frame.depth();
    Intrinsics lens = frame.intrinsics();
    Transform3 t = frame.cameraToWorld();
    double down = (row * stride - lens.cy()) / lens.fy();
    if (t.zy() * down + t.zz() > 0.1) {
      return;
    }
    float[] metres = image.metres();
    for (int column = 0; column < width; column++) {
      int u = (column * CELL_PIXELS + 1) * stride;
      int pixel = row * stride * image.width() + u;
      float range = median(metres[pixel - stride], metres[pixel], metres[pixel + stride]);
      if (range > 0 && range < rangeMetres) {
        double right = (u - lens.cx()) / lens.fx();
        float level = (float) (t.tz() + range * (t.zx() * right + t.zy() * down + t.zz()));
        if (level > LOWEST_METRES) {
          int cell = row * width + column;
          depth[cell] = range;
          z[cell] = level;
          x[cell] = (float) (t.tx() + range * (t.xx() * right + t.xy() * down + t.xz()));
          y[cell] = (float) (t.ty() + range * (t.yx() * right + t.yy() * down + t.yz()));
        }
      }
    }
  }

  /** A lone hole takes its neighbour's depth. */
  static float median(float left, float middle, float right) {
    if (!(middle > 0)) {
      return left > 0 ? left : right;
    }
    if (!(left > 0 && right > 0)) {
      return middle;
    }
    return left < right
        ? (middle < left ? left : middle > right ? right : middle)
        : (middle < right ? right : middle > left ? left : middle);
  }
}

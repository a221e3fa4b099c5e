package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.mapping.depth.DepthCloud;

/**
 * Finds small shapes that stand out in depth. Depth shows a mug on a table from twice as far as a
 * detector can name it, so a bump tells the planner where a closer look may pay.
 *
 * <p>In each row, a run of pixels that is nearer than both its neighbours belongs to a bump. Runs
 * that touch from row to row make one, unless it hangs from something, as a table leg does.
 */
final class Bumps {

  private static final int COLUMNS = 320;
  private static final float RANGE_METRES = 4.5f;
  static final double LARGEST_METRES = 0.45;
  private static final double NARROWEST_METRES = 0.035;
  private static final double LOWEST_METRES = 0.1;
  private static final double HIGHEST_METRES = 1.6;
  private static final double ROW_TO_ROW_METRES = 0.2;
  private static final double SUPPORT_METRES = 0.05;
  private static final double UPRIGHT_METRES = 0.045;
  private static final int LEAST_PIXELS = 7;

  private static final class Blob {
    private int left;
    private int right;
    private int top;
    private int bottom;
    private int pixels;
    private float depth;
    private boolean hangs;
    private boolean rests;
  }

  private final Frame frame;
  private final DepthImage image;
  private final int stride;
  private final boolean isStrict;
  private final List<Blob> open = new ArrayList<>();
  private final List<Detection> found = new ArrayList<>();

  private Bumps(Frame frame, boolean isStrict) {
    this.frame = frame;
    this.isStrict = isStrict;
    image = frame.depth();
    stride = Math.max(1, image.width() / COLUMNS);
  }

  /** Returns the bumps that seem to stand on something. */
  static List<Detection> in(Frame frame) {
    return find(new Bumps(frame, true));
  }

  /** Returns many more, for the {@link ShapeJudge} to choose from. */
  static List<Detection> possibleIn(Frame frame) {
    return find(new Bumps(frame, false));
  }

  private static List<Detection> find(Bumps bumps) {
    for (int v = bumps.stride; v + bumps.stride < bumps.image.height(); v += bumps.stride) {
      bumps.scan(v);
      bumps.closeAbove(v - bumps.stride);
    }
    return bumps.found;
  }

  private static float step(float depth) {
    return 0.012f + 2.8f * DepthCloud.noiseMetres(depth);
  }

  private void scan(int v) {
    float[] metres = image.metres();
    int row = v * image.width();
    int apart = stride * image.width();
    float before = Float.NaN;
    int start = -1;
    float first = 0;
    for (int u = 0; u < image.width(); u += stride) {
      float depth =
          HeightImage.median(metres[row + u - apart], metres[row + u], metres[row + u + apart]);
      if (depth > 0) {
        if (depth < RANGE_METRES && before - depth > step(depth)) {
          start = u;
          first = depth;
        } else if (start >= 0 && depth - before > step(before)) {
          addRun(v, start, u, (first + before) / 2);
          start = -1;
        }
        before = depth;
      }
    }
  }

  private void addRun(int v, int left, int right, float depth) {
    if (right - left < 2 * stride || metres(right - left, depth) > 1.3 * LARGEST_METRES) {
      return;
    }
    Blob blob = null;
    for (Blob other : open) {
      if (other.left < right
          && left < other.right
          && Math.abs(other.depth - depth) < ROW_TO_ROW_METRES) {
        blob = other;
      }
    }
    if (blob == null) {
      blob = new Blob();
      blob.left = left;
      blob.top = v;
      blob.hangs = !recedesAbove(v, left, right, depth);
      open.add(blob);
    }
    blob.left = Math.min(blob.left, left);
    blob.right = Math.max(blob.right, right);
    blob.bottom = v;
    blob.pixels += (right - left) / stride;
    blob.depth = depth;
    double z = height((left + right) / 2, v, depth);
    blob.rests |= isSupport(left - stride, v, z) && isSupport(right, v, z);
  }

  /** Tells whether a pixel beside a run shows a surface just below the run, lying behind it. */
  private boolean isSupport(int u, int v, double runHeight) {
    return u >= 0 && Math.abs(height(u, v, image.at(u, v)) - runHeight) < SUPPORT_METRES;
  }

  private double height(int u, int v, float depth) {
    return frame.cameraToWorld().apply(frame.intrinsics().backProject(u, v, depth)).z();
  }

  private boolean recedesAbove(int v, int left, int right, float depth) {
    int receding = 0;
    for (int u = left; u < right; u += stride) {
      receding += image.at(u, Math.max(0, v - 2 * stride)) - depth > step(depth) ? 1 : 0;
    }
    return 2 * receding * stride >= right - left;
  }

  private void closeAbove(int v) {
    for (Iterator<Blob> blobs = open.iterator(); blobs.hasNext(); ) {
      Blob blob = blobs.next();
      if (blob.bottom < v) {
        blobs.remove();
        if (isSmallThing(blob)) {
          found.add(
              new Detection(
                  "bump",
                  1,
                  new PixelBox(blob.left, blob.top, blob.right, blob.bottom + 2.0 * stride),
                  null));
        }
      }
    }
  }

  private boolean isSmallThing(Blob blob) {
    double width = metres(blob.right - blob.left, blob.depth);
    if ((blob.hangs && isStrict)
        || blob.pixels < LEAST_PIXELS
        || width < NARROWEST_METRES
        || width > LARGEST_METRES) {
      return false;
    }
    int rows = (blob.bottom - blob.top) / stride + 1;
    double tall = metres(rows * stride, blob.depth);
    // The far corner of any furniture is a thin bump too, but it has only open space behind it.
    boolean upright =
        tall > UPRIGHT_METRES
            && rows >= 3
            && blob.pixels * stride > 0.62 * rows * (blob.right - blob.left);
    double foot = height(blob.left, blob.bottom, blob.depth);
    return (blob.rests || upright || (!isStrict && rows >= 2))
        && tall < LARGEST_METRES
        && foot > LOWEST_METRES
        && foot < HIGHEST_METRES;
  }

  private double metres(int pixels, float depth) {
    return pixels * depth / frame.intrinsics().fx();
  }
}

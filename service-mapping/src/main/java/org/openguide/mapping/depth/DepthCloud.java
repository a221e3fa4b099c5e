package org.openguide.mapping.depth;

import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;

/** A depth frame thinned to about 160 columns and denoised, with each point in the world frame. */
public final class DepthCloud {
  public static final float MAX_RANGE_METRES = 5;

  private static final int COLUMNS = 160;
  private static final float SMOOTHED_FROM_METRES = 1.8f;

  /** Of a wall just out of range only the noisiest samples come back, this far in front of it. */
  private static final float CENSORED_FROM_METRES = 4.6f;

  private final Frame frame;
  private final Transform3 worldToCamera;
  private final int block;
  private final int width;
  private final int height;
  private final float[] depth;
  private final float[] x;
  private final float[] y;
  private final float[] z;

  public DepthCloud(Frame frame) {
    this.frame = frame;
    worldToCamera = frame.cameraToWorld().inverse();
    block = Math.max(1, Math.round(frame.depth().width() / (float) COLUMNS));
    width = frame.depth().width() / block;
    height = frame.depth().height() / block;
    depth = smoothed(thinned(frame.depth()));
    x = new float[depth.length];
    y = new float[depth.length];
    z = new float[depth.length];
    place();
  }

  /** Returns the standard deviation of a stereo camera's depth. */
  public static float noiseMetres(float depthMetres) {
    return 0.004f * depthMetres * depthMetres;
  }

  public Frame frame() {
    return frame;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns NaN where nothing is known, and +∞ where the ray ends in the open at full range. */
  public float depth(int point) {
    return depth[point];
  }

  public float x(int point) {
    return x[point];
  }

  public float y(int point) {
    return y[point];
  }

  public float z(int point) {
    return z[point];
  }

  /** Returns the angle between neighbouring columns. */
  public double columnRadians() {
    return block / frame.intrinsics().fx();
  }

  /**
   * Returns how far beyond a world point the camera saw: negative if the point is hidden, and NaN
   * if it is out of view or nothing was measured there.
   *
   * @param radius how many neighbouring points each way must also see that far
   */
  public double seenBeyond(double worldX, double worldY, double worldZ, int radius) {
    Transform3 t = worldToCamera;
    double forward = t.zx() * worldX + t.zy() * worldY + t.zz() * worldZ + t.tz();
    if (forward < 0.1 || forward > MAX_RANGE_METRES) {
      return Double.NaN;
    }
    Intrinsics lens = frame.intrinsics();
    double right = t.xx() * worldX + t.xy() * worldY + t.xz() * worldZ + t.tx();
    double down = t.yx() * worldX + t.yy() * worldY + t.yz() * worldZ + t.ty();
    int u = (int) Math.floor((right / forward * lens.fx() + lens.cx() + 0.5) / block);
    int v = (int) Math.floor((down / forward * lens.fy() + lens.cy() + 0.5) / block);
    if (u < radius || v < radius || u >= width - radius || v >= height - radius) {
      return Double.NaN;
    }
    float nearest = depth[v * width + u];
    for (int row = v - radius; row <= v + radius; row++) {
      for (int point = row * width + u - radius; point <= row * width + u + radius; point++) {
        if (depth[point] < nearest) {
          nearest = depth[point];
        }
      }
    }
    return Math.min(nearest, MAX_RANGE_METRES) - forward;
  }

  private float[] thinned(DepthImage image) {
    float[] thin = new float[width * height];
    for (int v = 0; v < height; v++) {
      for (int u = 0; u < width; u++) {
        int corner = (v * image.width() + u) * block;
        thin[v * width + u] =
            block == 2
                ? nearestOfFour(image.metres(), corner, image.width())
                : nearestSurface(image.metres(), corner, image.width());
      }
    }
    return thin;
  }

  /** A short cut for the usual block, which is wholly on one surface. */
  private float nearestOfFour(float[] metres, int corner, int stride) {
    float a = metres[corner];
    float b = metres[corner + 1];
    float c = metres[corner + stride];
    float d = metres[corner + stride + 1];
    // Floats above zero sort as their bits do, and NaN lies outside them.
    int least = Math.min(Math.min(bits(a), bits(b)), Math.min(bits(c), bits(d)));
    int most = Math.max(Math.max(bits(a), bits(b)), Math.max(bits(c), bits(d)));
    float nearest = Float.intBitsToFloat(least);
    return nearest > 0
            && nearest <= MAX_RANGE_METRES
            && Float.intBitsToFloat(most) <= sameSurfaceUpTo(nearest)
        ? (a + b + c + d) / 4
        : nearestSurface(metres, corner, stride);
  }

  private static int bits(float value) {
    return Float.floatToRawIntBits(value);
  }

  private static float sameSurfaceUpTo(float nearest) {
    return nearest * 1.01f + 4.5f * noiseMetres(nearest);
  }

  /** Averages a block's nearest surface only, so that thin legs survive and edges stay sharp. */
  private float nearestSurface(float[] metres, int corner, int stride) {
    int nearestBits = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);
    int known = 0;
    int inRange = 0;
    for (int row = 0; row < block; row++) {
      for (int column = 0; column < block; column++) {
        float sample = metres[corner + row * stride + column];
        if (sample > 0) {
          known++;
          inRange += sample <= MAX_RANGE_METRES ? 1 : 0;
          // Positive floats sort as their bits do, and the integer minimum is much quicker.
          nearestBits = Math.min(nearestBits, Float.floatToRawIntBits(sample));
        }
      }
    }
    float nearest = Float.intBitsToFloat(nearestBits);
    if (known == 0 || nearest > MAX_RANGE_METRES) {
      return known == 0 ? Float.NaN : Float.POSITIVE_INFINITY;
    }
    if (nearest > CENSORED_FROM_METRES && inRange < known) {
      return Float.POSITIVE_INFINITY;
    }
    float limit = sameSurfaceUpTo(nearest);
    float sum = 0;
    int count = 0;
    for (int row = 0; row < block; row++) {
      for (int column = 0; column < block; column++) {
        float sample = metres[corner + row * stride + column];
        if (sample > 0 && sample <= limit) {
          sum += sample;
          count++;
        }
      }
    }
    return sum / count;
  }

  /** Far walls would otherwise come out thick enough to close a doorway. */
  private float[] smoothed(float[] thin) {
    float[] smooth = thin.clone();
    for (int point = 2 * width; point < thin.length - 2 * width; point++) {
      float centre = thin[point];
      if (centre > CENSORED_FROM_METRES && isBesideOpenRays(thin, point)) {
        smooth[point] = Float.POSITIVE_INFINITY;
      } else if (centre > SMOOTHED_FROM_METRES && centre <= MAX_RANGE_METRES) {
        float tolerance = 2.5f * noiseMetres(centre);
        float sum = 0;
        int count = 0;
        for (int other = point - 2 * width; other <= point + 2 * width; other += width) {
          if (Math.abs(thin[other] - centre) < tolerance) {
            sum += thin[other];
            count++;
          }
        }
        smooth[point] = sum / count;
      }
    }
    return smooth;
  }

  private boolean isBesideOpenRays(float[] thin, int point) {
    return thin[point - width] > MAX_RANGE_METRES || thin[point + width] > MAX_RANGE_METRES;
  }

  private void place() {
    Intrinsics lens = frame.intrinsics();
    Transform3 t = frame.cameraToWorld();
    double firstRight = ((block - 1) / 2.0 - lens.cx()) / lens.fx();
    double rightStep = block / lens.fx();
    for (int v = 0; v < height; v++) {
      double down = (v * block + (block - 1) / 2.0 - lens.cy()) / lens.fy();
      double rayX = t.xy() * down + t.xz();
      double rayY = t.yy() * down + t.yz();
      double rayZ = t.zy() * down + t.zz();
      for (int u = 0; u < width; u++) {
        int point = v * width + u;
        double right = firstRight + u * rightStep;
        // Noise pushes walls just inside the range over it, so an open ray is trusted a little
        // less.
        double metres = depth[point] > MAX_RANGE_METRES ? MAX_RANGE_METRES - 0.3 : depth[point];
        x[point] = (float) (t.tx() + metres * (t.xx() * right + rayX));
        y[point] = (float) (t.ty() + metres * (t.yx() * right + rayY));
        z[point] = (float) (t.tz() + metres * (t.zx() * right + rayZ));
      }
    }
  }
}

package org.openguide.simulator.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.scene.Mesh;

/**
 * Finds the nearest triangle at each sample of an image. As in {@link Rasteriser}, edges are planes
 * through the camera, so nothing needs clipping.
 */
final class TriangleBuffer {
  private static final float NEAREST_METRES = 1e-3f;

  private final Intrinsics lens;
  private final int width;
  private final float[] inverseDepth;
  private final int[] ids;
  private final List<Mesh> drawn = new ArrayList<>();
  private final double[] edges = new double[9];

  /** A mesh's vertices as homogeneous pixels: column times depth, row times depth, and depth. */
  private float[] projected = new float[0];

  private Transform3 toPixels = Transform3.IDENTITY;

  TriangleBuffer(Intrinsics lens) {
    this.lens = lens;
    width = lens.width();
    inverseDepth = new float[width * lens.height()];
    ids = new int[inverseDepth.length];
  }

  void clear(Transform3 cameraToWorld) {
    toPixels =
        new Transform3(lens.fx(), 0, lens.cx(), 0, 0, lens.fy(), lens.cy(), 0, 0, 0, 1, 0)
            .after(cameraToWorld.inverse());
    drawn.clear();
    Arrays.fill(inverseDepth, 0);
    Arrays.fill(ids, 0);
  }

  Intrinsics lens() {
    return lens;
  }

  boolean isFull() {
    return drawn.size() == 1 << (Integer.SIZE - Mesh.TRIANGLE_BITS);
  }

  /** Meshes are numbered from 0 in the order in which they are drawn. */
  void draw(Mesh mesh) {
    float[] points = mesh.points();
    if (projected.length < points.length) {
      projected = new float[points.length];
    }
    for (int i = 0; i < points.length; i += 3) {
      project(points, i, projected, i);
    }
    int[] corners = mesh.corners();
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      draw(
          3 * corners[3 * triangle],
          3 * corners[3 * triangle + 1],
          3 * corners[3 * triangle + 2],
          drawn.size() << Mesh.TRIANGLE_BITS | triangle);
    }
    drawn.add(mesh);
  }

  float inverseDepthAt(int sample) {
    return inverseDepth[sample];
  }

  int idAt(int sample) {
    return ids[sample];
  }

  /** Tells whether all the samples of a square show the same triangle. */
  boolean showsOneTriangle(int column, int row, int side) {
    int corner = row * width + column;
    int differences = 0;
    for (int down = 0; down < side; down++) {
      for (int across = 0; across < side; across++) {
        differences |= ids[corner] ^ ids[corner + down * width + across];
      }
    }
    return differences == 0;
  }

  static int meshNumber(int id) {
    return id >>> Mesh.TRIANGLE_BITS;
  }

  static int triangle(int id) {
    return id & ((1 << Mesh.TRIANGLE_BITS) - 1);
  }

  Mesh mesh(int id) {
    return drawn.get(meshNumber(id));
  }

  void project(float[] points, int from, float[] pixels, int to) {
    double x = points[from];
    double y = points[from + 1];
    double z = points[from + 2];
    Transform3 t = toPixels;
    pixels[to] = (float) (t.xx() * x + t.xy() * y + t.xz() * z + t.tx());
    pixels[to + 1] = (float) (t.yx() * x + t.yy() * y + t.yz() * z + t.ty());
    pixels[to + 2] = (float) (t.zx() * x + t.zy() * y + t.zz() * z + t.tz());
  }

  /**
   * Gives, for each corner, the factors of column, row and one in its share of a sample's point
   * over that point's depth. All three shares are positive inside the triangle.
   *
   * @return false if the triangle is seen edge on
   */
  static boolean shares(float[] pixels, int a, int b, int c, double[] factors) {
    cross(pixels, b, c, factors, 0);
    cross(pixels, c, a, factors, 3);
    cross(pixels, a, b, factors, 6);
    double scale =
        1 / (factors[0] * pixels[a] + factors[1] * pixels[a + 1] + factors[2] * pixels[a + 2]);
    for (int i = 0; i < 9; i++) {
      factors[i] *= scale;
    }
    return Double.isFinite(scale);
  }

  private static void cross(float[] pixels, int p, int q, double[] factors, int at) {
    factors[at] = (double) pixels[p + 1] * pixels[q + 2] - (double) pixels[p + 2] * pixels[q + 1];
    factors[at + 1] = (double) pixels[p + 2] * pixels[q] - (double) pixels[p] * pixels[q + 2];
    factors[at + 2] = (double) pixels[p] * pixels[q + 1] - (double) pixels[p + 1] * pixels[q];
  }

  private void draw(int a, int b, int c, int id) {
    float[] p = projected;
    int firstRow = 0;
    int lastRow = lens.height() - 1;
    if (p[a + 2] > NEAREST_METRES && p[b + 2] > NEAREST_METRES && p[c + 2] > NEAREST_METRES) {
      float va = p[a + 1] / p[a + 2];
      float vb = p[b + 1] / p[b + 2];
      float vc = p[c + 1] / p[c + 2];
      firstRow = Math.max(0, (int) Math.ceil(Math.min(va, Math.min(vb, vc)) - 1e-3));
      lastRow = Math.min(lastRow, (int) Math.floor(Math.max(va, Math.max(vb, vc)) + 1e-3));
    } else if (p[a + 2] <= NEAREST_METRES
        && p[b + 2] <= NEAREST_METRES
        && p[c + 2] <= NEAREST_METRES) {
      return;
    }
    if (firstRow > lastRow || !shares(p, a, b, c, edges)) {
      return;
    }
    double slope = edges[0] + edges[3] + edges[6];
    for (int row = firstRow; row <= lastRow; row++) {
      double from = 0;
      double to = width - 1;
      double atZero = 0;
      for (int edge = 0; edge < 9; edge += 3) {
        double rest = edges[edge + 1] * row + edges[edge + 2];
        atZero += rest;
        if (edges[edge] > 0) {
          double column = -rest / edges[edge];
          from = column > from ? column : from;
        } else if (edges[edge] < 0) {
          double column = -rest / edges[edge];
          to = column < to ? column : to;
        } else if (rest < 0) {
          to = -1;
        }
      }
      if (from <= to) {
        int first = (int) Math.ceil(from - 1e-6);
        run(
            row * width + first,
            (int) (to + 1e-6) + 1 - first,
            (float) (atZero + slope * first),
            (float) slope,
            id);
      }
    }
  }

  private void run(int start, int length, float atStart, float slope, int id) {
    float step = 0;
    for (int sample = start; sample < start + length; sample++, step++) {
      float inverse = atStart + slope * step;
      if (inverse > inverseDepth[sample]) {
        inverseDepth[sample] = inverse;
        ids[sample] = id;
      }
    }
  }
}

package org.openguide.simulator.camera;

import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.home.Box;

/**
 * Finds the pixels that upright boxes cover, for a camera in any pose. A face's edges become planes
 * through the camera, so nothing needs clipping, and each row of a face is one run of pixels along
 * which inverse depth is linear.
 */
final class Rasteriser {
  /**
   * Corners by bits (1 front, 2 left, 4 top), anticlockwise from outside: +ahead, -ahead, +left,
   * -left, top, bottom.
   */
  private static final int[][] FACES = {
    {1, 3, 7, 5}, {0, 4, 6, 2}, {2, 6, 7, 3}, {0, 1, 5, 4}, {4, 5, 7, 6}, {0, 2, 3, 1}
  };

  private static final double NEAREST_METRES = 1e-3;

  /** Receives what is covered. */
  interface Canvas {
    /** Announces a face by its outward direction in the world. */
    void face(double normalX, double normalY, double normalZ);

    /**
     * Pixels from one column up to another have the inverse depth {@code atZero + slope * column}.
     */
    void run(int row, int from, int to, float atZero, float slope);
  }

  private final Intrinsics lens;

  // The corners as homogeneous pixels: column times depth, row times depth, and depth.
  private final double[] us = new double[8];
  private final double[] vs = new double[8];
  private final double[] zs = new double[8];

  // The edges that bound a row's run, as column = atRowZero + slope * row.
  private final double[] starts = new double[8];
  private final double[] ends = new double[8];

  private Transform3 camera = Transform3.IDENTITY;

  Rasteriser(Intrinsics lens) {
    this.lens = lens;
  }

  void moveTo(Transform3 cameraToWorld) {
    camera = cameraToWorld;
  }

  /** Tells whether a box may reach into the image. */
  boolean mayShow(Box box) {
    int outside = -1;
    for (int corner = 0; corner < 8; corner++) {
      project(box, corner);
      outside &= outside(corner);
    }
    return outside == 0;
  }

  void draw(Box box, Canvas canvas) {
    if (!mayShow(box)) {
      return;
    }
    double dx = camera.tx() - box.x();
    double dy = camera.ty() - box.y();
    double ahead = dx * box.cos() + dy * box.sin();
    double left = dy * box.cos() - dx * box.sin();
    if (Math.abs(ahead) > box.depth() / 2) {
      double sign = Math.signum(ahead);
      canvas.face(sign * box.cos(), sign * box.sin(), 0);
      drawFace(FACES[ahead > 0 ? 0 : 1], canvas);
    }
    if (Math.abs(left) > box.width() / 2) {
      double sign = Math.signum(left);
      canvas.face(-sign * box.sin(), sign * box.cos(), 0);
      drawFace(FACES[left > 0 ? 2 : 3], canvas);
    }
    if (camera.tz() > box.top() || camera.tz() < box.bottom()) {
      boolean above = camera.tz() > box.top();
      canvas.face(0, 0, above ? 1 : -1);
      drawFace(FACES[above ? 4 : 5], canvas);
    }
  }

  private void project(Box box, int corner) {
    double ahead = ((corner & 1) - 0.5) * box.depth();
    double left = (((corner >> 1) & 1) - 0.5) * box.width();
    double dx = box.x() + ahead * box.cos() - left * box.sin() - camera.tx();
    double dy = box.y() + ahead * box.sin() + left * box.cos() - camera.ty();
    double dz = (corner < 4 ? box.bottom() : box.top()) - camera.tz();
    double z = camera.xz() * dx + camera.yz() * dy + camera.zz() * dz;
    us[corner] =
        lens.fx() * (camera.xx() * dx + camera.yx() * dy + camera.zx() * dz) + lens.cx() * z;
    vs[corner] =
        lens.fy() * (camera.xy() * dx + camera.yy() * dy + camera.zy() * dz) + lens.cy() * z;
    zs[corner] = z;
  }

  /** Returns a bit for each side of the view that a corner lies beyond. */
  private int outside(int corner) {
    double z = zs[corner];
    return (z <= 0 ? 1 : 0)
        | (us[corner] < 0 ? 2 : 0)
        | (us[corner] > (lens.width() - 1) * z ? 4 : 0)
        | (vs[corner] < 0 ? 8 : 0)
        | (vs[corner] > (lens.height() - 1) * z ? 16 : 0);
  }

  private void drawFace(int[] face, Canvas canvas) {
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    int outside = -1;
    for (int corner : face) {
      outside &= outside(corner);
      boolean inFront = zs[corner] > NEAREST_METRES;
      top = Math.min(top, inFront ? vs[corner] / zs[corner] : 0);
      bottom = Math.max(bottom, inFront ? vs[corner] / zs[corner] : lens.height());
    }
    int firstRow = Math.max(0, (int) Math.ceil(top));
    int lastRow = Math.min(lens.height() - 1, (int) Math.floor(bottom));
    if (outside != 0 || firstRow > lastRow) {
      return;
    }
    int startCount = 0;
    int endCount = 0;
    double normalU = 0;
    double normalV = 0;
    double normalOne = 0;
    for (int i = 0; i < 4; i++) {
      int p = face[i];
      int q = face[(i + 1) & 3];
      // Inside the edge, a * column + b * row + c is not negative.
      double a = zs[p] * vs[q] - vs[p] * zs[q];
      double b = us[p] * zs[q] - zs[p] * us[q];
      double c = vs[p] * us[q] - us[p] * vs[q];
      normalU += a;
      normalV += b;
      normalOne += c;
      // An edge that lies along a row is given a slant too slight to see.
      double lean = Math.abs(a) < 1e-12 ? Math.copySign(1e-12, a) : a;
      double[] bounds = lean > 0 ? starts : ends;
      int slot = 2 * (lean > 0 ? startCount++ : endCount++);
      bounds[slot] = -c / lean;
      bounds[slot + 1] = -b / lean;
    }
    int any = face[0];
    double scale = 1 / (normalU * us[any] + normalV * vs[any] + normalOne * zs[any]);
    float slope = (float) (normalU * scale);
    for (int row = firstRow; row <= lastRow; row++) {
      double from = 0;
      double to = lens.width() - 1;
      for (int i = 0; i < startCount; i++) {
        double column = starts[2 * i] + starts[2 * i + 1] * row;
        from = column > from ? column : from;
      }
      for (int i = 0; i < endCount; i++) {
        double column = ends[2 * i] + ends[2 * i + 1] * row;
        to = column < to ? column : to;
      }
      if (from <= to) {
        float atZero = (float) ((normalV * row + normalOne) * scale);
        canvas.run(row, (int) Math.ceil(from), (int) to + 1, atZero, slope);
      }
    }
  }
}

package org.openguide.gateway.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;

/**
 * The points of nearby obstacles, kept after they sink below the camera's view. A point goes only
 * when the camera sees through it or the robot has left it far behind.
 */
final class ObstacleMemory {
  private static final double CELL_METRES = 0.03;
  private static final double LAYER_METRES = 0.1;
  private static final int LAYERS = (int) Math.ceil(Body.PERSON_HEIGHT_METRES / LAYER_METRES) + 1;
  private static final double KEEP_METRES = 4;
  private static final double UPRIGHT_METRES = 0.1;
  private static final double LEFT_METRES = 0.3;
  private static final double OUT_OF_VIEW_METRES = -0.3;
  private static final int SIDE = 512;

  /** One exact point in each layer above a cell. Cell centres would erode thin things. */
  private static final class Column {
    final float[] xyz = new float[3 * LAYERS];
    final int slot;

    /** Its first point. The others lie within a cell of it. */
    final float x;

    final float y;
    int layers;

    /** Whether it is part of something that rises to the camera's height. */
    boolean upright;

    Column(int slot, double x, double y) {
      this.slot = slot;
      this.x = (float) x;
      this.y = (float) y;
    }

    boolean isSurelyBeyond(Point2 place, double metres) {
      double dx = x - place.x();
      double dy = y - place.y();
      double reach = metres + 2 * CELL_METRES;
      return dx * dx + dy * dy > reach * reach;
    }

    Point3 lowest() {
      return point(Integer.numberOfTrailingZeros(layers));
    }

    Point3 point(int layer) {
      return new Point3(xyz[3 * layer], xyz[3 * layer + 1], xyz[3 * layer + 2]);
    }
  }

  /** Columns by place, on a grid that wraps round well beyond what is kept. */
  private final @Nullable Column[] slots = new Column[SIDE * SIDE];

  private final List<Column> columns = new ArrayList<>();

  void add(double x, double y, double z) {
    int slot =
        ((int) Math.floor(y * (1 / CELL_METRES)) & (SIDE - 1)) * SIDE
            + ((int) Math.floor(x * (1 / CELL_METRES)) & (SIDE - 1));
    Column column = slots[slot];
    if (column == null) {
      column = new Column(slot, x, y);
      slots[slot] = column;
      columns.add(column);
    }
    int layer = (int) (z * (1 / LAYER_METRES));
    column.layers |= 1 << layer;
    column.xyz[3 * layer] = (float) x;
    column.xyz[3 * layer + 1] = (float) y;
    column.xyz[3 * layer + 2] = (float) z;
  }

  void forgetWhatIsGone(Frame frame) {
    Transform3 toCamera = frame.cameraToWorld().inverse();
    forget(column -> isGone(column, frame, toCamera));
  }

  void forgetWithin(Point2 place, double metres) {
    forget(column -> column.lowest().onFloor().distanceTo(place) < metres);
  }

  private void forget(Predicate<Column> gone) {
    int kept = 0;
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (gone.test(column)) {
        slots[column.slot] = null;
      } else if (kept++ < i) {
        columns.set(kept - 1, column);
      }
    }
    columns.subList(kept, columns.size()).clear();
  }

  private static boolean isGone(Column column, Frame frame, Transform3 toCamera) {
    Point3 any = column.lowest();
    if (any.onFloor().distanceTo(frame.robot().position()) > KEEP_METRES) {
      return true;
    }
    Point3 atEyeLevel = toCamera.apply(new Point3(any.x(), any.y(), frame.cameraToWorld().tz()));
    if (atEyeLevel.z() < OUT_OF_VIEW_METRES) {
      return false;
    }
    double behind = nearestDepth(frame, atEyeLevel, Double.NEGATIVE_INFINITY) - atEyeLevel.z();
    // Somebody who walked away took their feet along, though those are now below the view.
    if (column.upright && behind > LEFT_METRES) {
      return true;
    }
    column.upright |= Math.abs(behind) < UPRIGHT_METRES;
    for (int left = column.layers; left != 0; left &= left - 1) {
      int layer = Integer.numberOfTrailingZeros(left);
      Point3 optical = toCamera.apply(column.point(layer));
      double noise = 0.015 + 0.004 * optical.z() * optical.z();
      double beyond = optical.z() + noise;
      if (nearestDepth(frame, optical, beyond) > beyond) {
        column.layers &= ~(1 << layer);
      }
    }
    return column.layers == 0;
  }

  /**
   * Returns the least depth of the nine pixels round a point, or NaN if they do not tell.
   *
   * @param nearEnough any depth below this will do, which usually spares eight of them
   */
  private static double nearestDepth(Frame frame, Point3 optical, double nearEnough) {
    if (optical.z() < 0.1) {
      return Double.NaN;
    }
    Intrinsics lens = frame.intrinsics();
    int u = (int) Math.round(lens.cx() + lens.fx() * optical.x() / optical.z());
    int v = (int) Math.round(lens.cy() + lens.fy() * optical.y() / optical.z());
    if (u < 1 || v < 1 || u >= lens.width() - 1 || v >= lens.height() - 1) {
      return Double.NaN;
    }
    if (frame.depth().at(u, v) < nearEnough) {
      return frame.depth().at(u, v);
    }
    double least = Double.POSITIVE_INFINITY;
    int known = 0;
    for (int i = 0; i < 9; i++) {
      float metres = frame.depth().at(u + i % 3 - 1, v + i / 3 - 1);
      if (!Float.isNaN(metres)) {
        least = metres < least ? metres : least;
        known++;
      }
    }
    return known >= 5 ? least : Double.NaN;
  }

  /** Returns x and y, in turn, of the columns near a place that hold something below a height. */
  double[] near(Point2 place, double withinMetres, double belowMetres) {
    double[] points = new double[2 * columns.size()];
    int size = 0;
    int layersBelow = (2 << Math.min(LAYERS, (int) (belowMetres / LAYER_METRES) + 1)) - 1;
    for (Column column : columns) {
      if (column.isSurelyBeyond(place, withinMetres)) {
        continue;
      }
      double x = 0;
      double y = 0;
      int count = 0;
      for (int left = column.layers & layersBelow; left != 0; left &= left - 1) {
        int at = 3 * Integer.numberOfTrailingZeros(left);
        if (column.xyz[at + 2] < belowMetres) {
          x += column.xyz[at];
          y += column.xyz[at + 1];
          count++;
        }
      }
      if (count > 0 && place.distanceTo(new Point2(x / count, y / count)) < withinMetres) {
        points[size++] = x / count;
        points[size++] = y / count;
      }
    }
    return Arrays.copyOf(points, size);
  }
}

package org.openguide.simulator.scene;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.simulator.home.Box;

/**
 * Triangles with their looks. Nobody writes to the arrays once they are here.
 *
 * @param points x, y and z of each vertex
 * @param corners three vertices for each triangle
 * @param normals x, y and z for each corner, of any length
 * @param places u and v in the texture for each corner
 * @param materialOf each triangle's place among the materials
 */
@SuppressWarnings("ArrayRecordComponent") // They are read for every pixel.
public record Mesh(
    float[] points,
    int[] corners,
    float[] normals,
    float[] places,
    int[] materialOf,
    List<Material> materials) {
  public static final int TRIANGLE_BITS = 18;

  public int triangles() {
    return materialOf.length;
  }

  /**
   * Stretches a mesh that is one unit each way, with its front at +x, to fill a box.
   *
   * @param seat the height of its seat or mattress as a share of its own, or NaN
   * @param seatMetres the height above the floor to which that is brought
   */
  Mesh filling(Box box, double seat, double seatMetres) {
    float[] placed = new float[points.length];
    for (int i = 0; i < points.length; i += 3) {
      Point2 at = box.point(points[i] * box.depth(), points[i + 1] * box.width());
      double z = points[i + 2];
      placed[i] = (float) at.x();
      placed[i + 1] = (float) at.y();
      placed[i + 2] =
          (float)
              (Double.isNaN(seat)
                  ? box.bottom() + z * box.height()
                  : z < seat
                      ? box.bottom() + z / seat * (seatMetres - box.bottom())
                      : seatMetres + (z - seat) / (1 - seat) * (box.top() - seatMetres));
    }
    float[] turned = new float[normals.length];
    for (int i = 0; i < normals.length; i += 3) {
      double ahead = normals[i] / box.depth();
      double left = normals[i + 1] / box.width();
      turned[i] = (float) (ahead * box.cos() - left * box.sin());
      turned[i + 1] = (float) (ahead * box.sin() + left * box.cos());
      turned[i + 2] = (float) (normals[i + 2] / box.height());
    }
    return new Mesh(placed, corners, turned, places, materialOf, materials);
  }

  /** Returns the mesh with its largest material in another colour. */
  Mesh dyed(int rgb) {
    double[] areas = new double[materials.size()];
    for (int triangle = 0; triangle < triangles(); triangle++) {
      Point3 normal = areaNormal(triangle);
      areas[materialOf[triangle]] +=
          Math.sqrt(normal.x() * normal.x() + normal.y() * normal.y() + normal.z() * normal.z());
    }
    int largest = placeOfLargest(areas);
    List<Material> dyed = new ArrayList<>(materials);
    Texture texture = dyed.get(largest).texture();
    dyed.set(
        largest,
        new Material(rgb, texture == null ? null : texture.bleached(), dyed.get(largest).gloss()));
    return new Mesh(points, corners, normals, places, materialOf, List.copyOf(dyed));
  }

  /** Returns the height of the top of a unit mesh at its middle, where one would sit or lie. */
  double seat() {
    double highest = 0;
    for (int triangle = 0; triangle < triangles(); triangle++) {
      int a = 3 * corners[3 * triangle];
      int b = 3 * corners[3 * triangle + 1];
      int c = 3 * corners[3 * triangle + 2];
      double forA = sideOfSeat(b, c);
      double forB = sideOfSeat(c, a);
      double forC = sideOfSeat(a, b);
      if (forA * forB > 0 && forB * forC > 0) {
        highest =
            Math.max(
                highest,
                (forA * points[a + 2] + forB * points[b + 2] + forC * points[c + 2])
                    / (forA + forB + forC));
      }
    }
    return highest > 0.1 && highest < 0.95 ? highest : Double.NaN;
  }

  /** A little off the very middle, where cushions meet. */
  private double sideOfSeat(int from, int to) {
    double x = 0.17;
    double y = 0.07;
    return (points[from] - x) * (points[to + 1] - y) - (points[from + 1] - y) * (points[to] - x);
  }

  /** Returns a triangle's normal, twice as long as its area is large. */
  public Point3 areaNormal(int triangle) {
    int a = 3 * corners[3 * triangle];
    int b = 3 * corners[3 * triangle + 1];
    int c = 3 * corners[3 * triangle + 2];
    double ux = points[b] - points[a];
    double uy = points[b + 1] - points[a + 1];
    double uz = points[b + 2] - points[a + 2];
    double vx = points[c] - points[a];
    double vy = points[c + 1] - points[a + 1];
    double vz = points[c + 2] - points[a + 2];
    return new Point3(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  }

  private static int placeOfLargest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }
}

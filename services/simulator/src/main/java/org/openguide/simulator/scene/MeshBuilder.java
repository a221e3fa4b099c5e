package org.openguide.simulator.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.simulator.home.Box;

/** Makes a mesh from boxes and turned shapes. */
final class MeshBuilder {
  private static final int SEGMENTS = 20;
  private static final int[] TWO_TRIANGLES = {0, 1, 2, 0, 2, 3};

  private record Corner(Point3 point, Point3 normal, double u, double v) {}

  private final List<Corner> corners = new ArrayList<>();
  private final List<Material> ofTriangles = new ArrayList<>();

  /** Adds a box on which the texture repeats every so many metres. */
  MeshBuilder box(Box box, Material material, double repeatMetres) {
    return box(box, material, material, repeatMetres, repeatMetres);
  }

  /** Zero for a length stretches the texture once over each face. */
  MeshBuilder box(Box box, Material sides, Material lids, double acrossMetres, double upMetres) {
    List<Point2> foot = box.corners();
    for (int i = 0; i < 4; i++) {
      Point2 from = foot.get(i);
      Point2 to = foot.get((i + 1) % 4);
      face(
          List.of(
              at(from, box.bottom()), at(to, box.bottom()), at(to, box.top()), at(from, box.top())),
          new Point3(to.y() - from.y(), from.x() - to.x(), 0),
          sides,
          acrossMetres,
          upMetres);
    }
    for (double z : new double[] {box.bottom(), box.top()}) {
      face(
          Stream.of(3, 0, 1, 2).map(i -> at(foot.get(i), z)).toList(),
          new Point3(0, 0, z == box.top() ? 1 : -1),
          lids,
          acrossMetres,
          acrossMetres);
    }
    return this;
  }

  /** Adds a shape one unit each way, from pairs of radius (up to 1) and height. */
  MeshBuilder turned(Material material, double... profile) {
    for (int ring = 0; ring + 3 < profile.length; ring += 2) {
      for (int segment = 0; segment < SEGMENTS; segment++) {
        quad(
            List.of(
                onLathe(profile, ring, segment), onLathe(profile, ring, segment + 1),
                onLathe(profile, ring + 2, segment + 1), onLathe(profile, ring + 2, segment)),
            material);
      }
    }
    return this;
  }

  Mesh build() {
    float[] points = new float[3 * corners.size()];
    float[] normals = new float[3 * corners.size()];
    float[] places = new float[2 * corners.size()];
    for (int i = 0; i < corners.size(); i++) {
      Corner corner = corners.get(i);
      put(corner.point, points, 3 * i);
      put(corner.normal, normals, 3 * i);
      places[2 * i] = (float) corner.u;
      places[2 * i + 1] = (float) corner.v;
    }
    List<Material> materials = ofTriangles.stream().distinct().toList();
    return new Mesh(
        points,
        IntStream.range(0, corners.size()).toArray(),
        normals,
        places,
        ofTriangles.stream().mapToInt(materials::indexOf).toArray(),
        materials);
  }

  static void put(Point3 point, float[] values, int at) {
    values[at] = (float) point.x();
    values[at + 1] = (float) point.y();
    values[at + 2] = (float) point.z();
  }

  private void face(
      List<Point3> points, Point3 normal, Material material, double acrossMetres, double upMetres) {
    double u = acrossMetres == 0 ? 1 : points.get(0).distanceTo(points.get(1)) / acrossMetres;
    double v = upMetres == 0 ? 1 : points.get(1).distanceTo(points.get(2)) / upMetres;
    quad(
        List.of(
            new Corner(points.get(0), normal, 0, 0), new Corner(points.get(1), normal, u, 0),
            new Corner(points.get(2), normal, u, v), new Corner(points.get(3), normal, 0, v)),
        material);
  }

  private void quad(List<Corner> four, Material material) {
    Arrays.stream(TWO_TRIANGLES).forEach(i -> corners.add(four.get(i)));
    ofTriangles.add(material);
    ofTriangles.add(material);
  }

  private static Corner onLathe(double[] profile, int ring, int segment) {
    double cos = Math.cos(2 * Math.PI * (segment % SEGMENTS) / SEGMENTS);
    double sin = Math.sin(2 * Math.PI * (segment % SEGMENTS) / SEGMENTS);
    int before = Math.max(0, ring - 2);
    int after = Math.min(profile.length - 2, ring + 2);
    double rise = profile[after + 1] - profile[before + 1];
    return new Corner(
        new Point3(profile[ring] / 2 * cos, profile[ring] / 2 * sin, profile[ring + 1]),
        new Point3(rise * cos, rise * sin, (profile[before] - profile[after]) / 2),
        segment / (double) SEGMENTS,
        profile[ring + 1]);
  }

  private static Point3 at(Point2 point, double z) {
    return new Point3(point.x(), point.y(), z);
  }
}

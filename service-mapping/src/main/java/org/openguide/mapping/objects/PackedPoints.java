package org.openguide.mapping.objects;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.openguide.contracts.geometry.Point3;

/** Points in a third of the memory. The surfaces of sightings are most of what a map holds. */
final class PackedPoints extends AbstractList<Point3> implements RandomAccess {
  private final float[] metres;

  PackedPoints(List<Point3> points) {
    metres = new float[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      metres[3 * i] = (float) points.get(i).x();
      metres[3 * i + 1] = (float) points.get(i).y();
      metres[3 * i + 2] = (float) points.get(i).z();
    }
  }

  @Override
  public Point3 get(int index) {
    return new Point3(metres[3 * index], metres[3 * index + 1], metres[3 * index + 2]);
  }

  @Override
  public int size() {
    return metres.length / 3;
  }
}

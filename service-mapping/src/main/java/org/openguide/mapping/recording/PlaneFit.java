package org.openguide.mapping.recording;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Fits z as a linear function of x and y by least squares, without keeping the points. */
final class PlaneFit {
  /**
   * The deviation is the root mean square of what is left in z: NaN if the points lie in a line.
   */
  record Plane(Vector3D centre, double slopeX, double slopeY, double deviation) {
    double at(double x, double y) {
      return centre.getZ() + slopeX * (x - centre.getX()) + slopeY * (y - centre.getY());
    }
  }

  private int count;
  private double sumX;
  private double sumY;
  private double sumZ;
  private double sumXx;
  private double sumXy;
  private double sumYy;
  private double sumXz;
  private double sumYz;
  private double sumZz;

  void add(double x, double y, double z) {
    count++;
    sumX += x;
    sumY += y;
    sumZ += z;
    sumXx += x * x;
    sumXy += x * y;
    sumYy += y * y;
    sumXz += x * z;
    sumYz += y * z;
    sumZz += z * z;
  }

  int count() {
    return count;
  }

  /** Along a direction in which the points spread less than {@code minSpread}, it stays level. */
  Plane solve(double minSpread) {
    double x = sumX / count;
    double y = sumY / count;
    double z = sumZ / count;
    double xx = sumXx / count - x * x + minSpread * minSpread;
    double yy = sumYy / count - y * y + minSpread * minSpread;
    double xy = sumXy / count - x * y;
    double xz = sumXz / count - x * z;
    double yz = sumYz / count - y * z;
    double determinant = xx * yy - xy * xy;
    double slopeX = (xz * yy - yz * xy) / determinant;
    double slopeY = (yz * xx - xz * xy) / determinant;
    double variance = sumZz / count - z * z - slopeX * xz - slopeY * yz;
    double deviation = determinant > 1e-6 * xx * yy ? Math.sqrt(Math.max(0, variance)) : Double.NaN;
    return new Plane(new Vector3D(x, y, z), slopeX, slopeY, deviation);
  }
}

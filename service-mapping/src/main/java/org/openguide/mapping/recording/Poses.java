package org.openguide.mapping.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;

/** Reads camera poses, and refuses those that no camera can have. */
final class Poses {
  /** Allows for poses written with few digits. */
  private static final double TOLERANCE = 0.02;

  private Poses() {}

  /** Reads a 4×4 or 3×4 matrix, row by row. */
  static Transform3 readMatrix(Path file) {
    double[] m = TextTable.readNumbers(file);
    if (m.length != 16 && m.length != 12) {
      throw new BadInputException(file + " has " + m.length + " numbers, not a 4x4 matrix");
    }
    if (!Arrays.stream(m).allMatch(Double::isFinite)) {
      throw new BadInputException("the pose in " + file + " is not finite");
    }
    if (m.length == 16
        && Math.abs(m[12]) + Math.abs(m[13]) + Math.abs(m[14]) + Math.abs(m[15] - 1) > TOLERANCE) {
      throw new BadInputException("the last row of " + file + " is not 0 0 0 1");
    }
    Vector3D x = new Vector3D(m[0], m[4], m[8]);
    Vector3D y = new Vector3D(m[1], m[5], m[9]);
    Vector3D z = new Vector3D(m[2], m[6], m[10]);
    boolean rigid =
        Math.abs(x.getNorm() - 1) < TOLERANCE
            && x.crossProduct(y).distance(z) < TOLERANCE
            && y.crossProduct(z).distance(x) < TOLERANCE
            && z.crossProduct(x).distance(y) < TOLERANCE;
    if (!rigid) {
      throw new BadInputException("the pose in " + file + " is not a rigid motion");
    }
    return new Transform3(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8], m[9], m[10], m[11]);
  }

  /** Reads "time tx ty tz qx qy qz qw". */
  static Transform3 ofTumRow(TextTable.Row row) {
    double[] n = IntStream.range(1, 8).mapToDouble(row::number).toArray();
    if (!Arrays.stream(n).allMatch(Double::isFinite)) {
      throw new BadInputException("the pose in " + row.place() + " is not finite");
    }
    if (Math.abs(Math.sqrt(n[3] * n[3] + n[4] * n[4] + n[5] * n[5] + n[6] * n[6]) - 1)
        > TOLERANCE) {
      throw new BadInputException("the quaternion in " + row.place() + " is not of unit length");
    }
    return Transform3.of(new Point3(n[0], n[1], n[2]), n[3], n[4], n[5], n[6]);
  }

  static Vector3D position(Transform3 pose) {
    return new Vector3D(pose.tx(), pose.ty(), pose.tz());
  }

  static Vector3D rotate(Transform3 pose, Vector3D v) {
    return new Vector3D(
        pose.xx() * v.getX() + pose.xy() * v.getY() + pose.xz() * v.getZ(),
        pose.yx() * v.getX() + pose.yy() * v.getY() + pose.yz() * v.getZ(),
        pose.zx() * v.getX() + pose.zy() * v.getY() + pose.zz() * v.getZ());
  }

  /** Returns the place under a camera, and the way that whoever holds it faces. */
  static Pose2 onFloor(Transform3 cameraToWorld) {
    Vector3D ahead = rotate(cameraToWorld, Vector3D.PLUS_K);
    if (Math.abs(ahead.getZ()) > 0.98) {
      ahead = rotate(cameraToWorld, ahead.getZ() < 0 ? Vector3D.MINUS_J : Vector3D.PLUS_J);
    }
    return new Pose2(cameraToWorld.tx(), cameraToWorld.ty(), ahead.getAlpha());
  }
}

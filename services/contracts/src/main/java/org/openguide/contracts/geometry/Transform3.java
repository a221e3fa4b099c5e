package org.openguide.contracts.geometry;

/** A rigid motion p' = R p + t. The field xy is row x, column y of R. */
public record Transform3(
    double xx,
    double xy,
    double xz,
    double tx,
    double yx,
    double yy,
    double yz,
    double ty,
    double zx,
    double zy,
    double zz,
    double tz) {
  public static final Transform3 IDENTITY = new Transform3(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);

  /** Returns the body-to-world transform of a robot that stands on the floor. */
  public static Transform3 of(Pose2 pose) {
    double cos = Math.cos(pose.yawRadians());
    double sin = Math.sin(pose.yawRadians());
    return new Transform3(cos, -sin, 0, pose.x(), sin, cos, 0, pose.y(), 0, 0, 1, 0);
  }

  /** The quaternion need not have unit length. */
  public static Transform3 of(Point3 translation, double qx, double qy, double qz, double qw) {
    double s = 2 / (qx * qx + qy * qy + qz * qz + qw * qw);
    return new Transform3(
        1 - s * (qy * qy + qz * qz),
        s * (qx * qy - qz * qw),
        s * (qx * qz + qy * qw),
        translation.x(),
        s * (qx * qy + qz * qw),
        1 - s * (qx * qx + qz * qz),
        s * (qy * qz - qx * qw),
        translation.y(),
        s * (qx * qz - qy * qw),
        s * (qy * qz + qx * qw),
        1 - s * (qx * qx + qy * qy),
        translation.z());
  }

  /** Returns optical-to-body for a forward camera above the robot's centre. */
  public static Transform3 cameraMount(double heightMetres, double tiltDownRadians) {
    double cos = Math.cos(tiltDownRadians);
    double sin = Math.sin(tiltDownRadians);
    return new Transform3(0, -sin, cos, 0, -1, 0, 0, 0, 0, -cos, -sin, heightMetres);
  }

  public Point3 apply(Point3 p) {
    return new Point3(
        xx * p.x() + xy * p.y() + xz * p.z() + tx,
        yx * p.x() + yy * p.y() + yz * p.z() + ty,
        zx * p.x() + zy * p.y() + zz * p.z() + tz);
  }

  /** Returns the motion that applies {@code first} and then this one. */
  public Transform3 after(Transform3 first) {
    Point3 t = apply(first.translation());
    return new Transform3(
        xx * first.xx + xy * first.yx + xz * first.zx,
        xx * first.xy + xy * first.yy + xz * first.zy,
        xx * first.xz + xy * first.yz + xz * first.zz,
        t.x(),
        yx * first.xx + yy * first.yx + yz * first.zx,
        yx * first.xy + yy * first.yy + yz * first.zy,
        yx * first.xz + yy * first.yz + yz * first.zz,
        t.y(),
        zx * first.xx + zy * first.yx + zz * first.zx,
        zx * first.xy + zy * first.yy + zz * first.zy,
        zx * first.xz + zy * first.yz + zz * first.zz,
        t.z());
  }

  public Transform3 inverse() {
    return new Transform3(
        xx,
        yx,
        zx,
        -(xx * tx + yx * ty + zx * tz),
        xy,
        yy,
        zy,
        -(xy * tx + yy * ty + zy * tz),
        xz,
        yz,
        zz,
        -(xz * tx + yz * ty + zz * tz));
  }

  public Point3 translation() {
    return new Point3(tx, ty, tz);
  }

  public boolean isFinite() {
    return Double.isFinite(xx + xy + xz + tx + yx + yy + yz + ty + zx + zy + zz + tz);
  }
}

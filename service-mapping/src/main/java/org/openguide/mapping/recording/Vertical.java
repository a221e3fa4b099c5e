package org.openguide.mapping.recording;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.openguide.contracts.geometry.Transform3;

/**
 * Works out which way is up. Rooms are made of level and upright surfaces, which leaves six
 * directions; the way that a camera is carried picks one of them.
 */
final class Vertical {
  private static final int MAX_CANDIDATES = 200;
  private static final int MAX_NORMALS = 5000;
  private static final double PARALLEL = Math.cos(Math.toRadians(10));
  private static final double SQUARE = Math.sin(Math.toRadians(10));

  private final List<Vector3D> normals;
  private final List<Transform3> poses;

  private Vertical(List<Patch> patches, List<Transform3> poses) {
    this.normals = Sampling.evenly(patches, MAX_NORMALS).stream().map(Patch::normal).toList();
    this.poses = Sampling.evenly(poses, MAX_CANDIDATES);
  }

  /** Returns the unit vector that points up, in the frame of the patches and poses. */
  static Vector3D find(List<Patch> patches, List<Transform3> poses) {
    Vertical vertical = new Vertical(patches, poses);
    Vector3D best = Vector3D.PLUS_K;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Vector3D candidate : vertical.candidates()) {
      double score = vertical.fitOfSurfaces(candidate) + vertical.fitOfPoses(candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return vertical.refined(vertical.refined(vertical.refined(best)));
  }

  private List<Vector3D> candidates() {
    List<Vector3D> candidates = new ArrayList<>(Sampling.evenly(normals, MAX_CANDIDATES));
    // For a walk that shows nothing but walls.
    poses.forEach(pose -> candidates.add(Poses.rotate(pose, Vector3D.MINUS_J).normalize()));
    return candidates;
  }

  private double fitOfSurfaces(Vector3D up) {
    int facingUp = 0;
    int wallsAndCeilings = 0;
    for (Vector3D normal : normals) {
      double cosine = normal.dotProduct(up);
      if (cosine > PARALLEL) {
        facingUp++;
      } else if (cosine < -PARALLEL || Math.abs(cosine) < SQUARE) {
        wallsAndCeilings++;
      }
    }
    double all = Math.max(1, normals.size());
    // Even a little floor is strong evidence.
    return 1.5 * Math.sqrt(facingUp / all) + wallsAndCeilings / all;
  }

  /** A camera is mostly held upright, turns about the vertical, and keeps its height. */
  private double fitOfPoses(Vector3D up) {
    Vector3D upInCamera = Vector3D.ZERO;
    SummaryStatistics heights = new SummaryStatistics();
    for (Transform3 pose : poses) {
      upInCamera = upInCamera.add(1.0 / poses.size(), Poses.rotate(pose.inverse(), up));
      heights.addValue(Poses.position(pose).dotProduct(up));
    }
    double uprightness = -upInCamera.getY();
    double steadiness = upInCamera.getNorm();
    return 2 * uprightness + 2 * steadiness - Math.min(1, heights.getStandardDeviation());
  }

  /** Returns the direction most parallel to the level normals and most square to the walls'. */
  private Vector3D refined(Vector3D up) {
    // The guess itself has one vote, which settles what a single wall leaves open.
    RealMatrix cost = outerProduct(up).scalarMultiply(-1);
    for (Vector3D normal : normals) {
      double cosine = Math.abs(normal.dotProduct(up));
      if (cosine > PARALLEL) {
        cost = cost.subtract(outerProduct(normal));
      } else if (cosine < SQUARE) {
        cost = cost.add(outerProduct(normal));
      }
    }
    Vector3D cheapest = new Vector3D(new EigenDecomposition(cost).getEigenvector(2).toArray());
    return cheapest.dotProduct(up) < 0 ? cheapest.negate() : cheapest;
  }

  private static RealMatrix outerProduct(Vector3D vector) {
    RealMatrix column = MatrixUtils.createColumnRealMatrix(vector.toArray());
    return column.multiply(column.transpose());
  }
}

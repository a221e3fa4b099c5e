package org.openguide.mapping.depth;

import java.util.Arrays;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.Grid;

/** The floor cells that one frame looked across, and how low its rays passed over each. */
public final class ViewCone {
  /** Receives each cell that was seen through. */
  public interface CellVisitor {
    /**
     * Visits one cell.
     *
     * @param lowestMetres the height of the lowest ray over it
     * @param tangent of its angle from the optical axis
     */
    void visit(int cell, float lowestMetres, float tangent);
  }

  private static final float MAX_TANGENT = 1.8f;
  private static final float RING_METRES = 0.05f;
  private static final int RINGS = 110;

  /** A ray that passes higher than this says nothing of whether the floor below is open. */
  private static final float HIGHEST_USEFUL_RAY_METRES = 0.86f;

  private final Point3 camera;
  private final float cos;
  private final float sin;
  private final float wedgesPerTangent;
  private final int wedges;
  private final float[] lowestSlope;
  private final Extent bounds;

  public ViewCone(DepthCloud cloud) {
    Transform3 pose = cloud.frame().cameraToWorld();
    camera = pose.translation();
    double yaw = Math.atan2(pose.yz(), pose.xz());
    cos = (float) Math.cos(yaw);
    sin = (float) Math.sin(yaw);
    wedgesPerTangent = (float) (1 / (1.15 * cloud.columnRadians()));
    wedges = (int) (2 * MAX_TANGENT * wedgesPerTangent) + 1;
    lowestSlope = new float[wedges * RINGS];
    Arrays.fill(lowestSlope, Float.POSITIVE_INFINITY);
    bounds = collectRays(cloud);
    for (int wedge = 0; wedge < wedges; wedge++) {
      for (int at = (wedge + 1) * RINGS - 2; at >= wedge * RINGS; at--) {
        lowestSlope[at] = lesser(lowestSlope[at], lowestSlope[at + 1]);
      }
    }
  }

  /** Returns a box round the camera and all that it saw. */
  public Extent bounds() {
    return bounds;
  }

  public void forEachCell(Grid grid, CellVisitor visitor) {
    int firstColumn = Math.max(0, grid.column(bounds.minX()));
    int lastColumn = Math.min(grid.width() - 1, grid.column(bounds.maxX()));
    int lastRow = Math.min(grid.height() - 1, grid.row(bounds.maxY()));
    float cellMetres = (float) grid.cellMetres();
    for (int row = Math.max(0, grid.row(bounds.minY())); row <= lastRow; row++) {
      int firstCell = row * grid.width() + firstColumn;
      float firstX = (float) (grid.centreX(firstCell) - camera.x());
      float dy = (float) (grid.centreY(firstCell) - camera.y());
      for (int i = 0; i <= lastColumn - firstColumn; i++) {
        float dx = firstX + i * cellMetres;
        float forward = dx * cos + dy * sin;
        float tangent = (dy * cos - dx * sin) / forward;
        // A ray must reach the next ring, or cells just behind a wall would count as seen.
        int at = slot(forward + RING_METRES, tangent);
        if (forward > 0 && at >= 0) {
          float lowest = (float) camera.z() + forward * lowestSlope[at];
          if (lowest < HIGHEST_USEFUL_RAY_METRES) {
            visitor.visit(firstCell + i, lowest, tangent);
          }
        }
      }
    }
  }

  private Extent collectRays(DepthCloud cloud) {
    float cameraX = (float) camera.x();
    float cameraY = (float) camera.y();
    float cameraZ = (float) camera.z();
    float minX = 0;
    float minY = 0;
    float maxX = 0;
    float maxY = 0;
    for (int point = 0; point < cloud.width() * cloud.height(); point++) {
      if (Float.isNaN(cloud.depth(point))) {
        continue;
      }
      float dx = cloud.x(point) - cameraX;
      float dy = cloud.y(point) - cameraY;
      minX = lesser(minX, dx);
      minY = lesser(minY, dy);
      maxX = dx > maxX ? dx : maxX;
      maxY = dy > maxY ? dy : maxY;
      if (cloud.z(point) < HIGHEST_USEFUL_RAY_METRES) {
        float forward = dx * cos + dy * sin;
        int at = slot(forward, (dy * cos - dx * sin) / forward);
        if (at >= 0) {
          lowestSlope[at] = lesser(lowestSlope[at], (cloud.z(point) - cameraZ) / forward);
        }
      }
    }
    return new Extent(cameraX + minX, cameraY + minY, 0, cameraX + maxX, cameraY + maxY, 0);
  }

  private int slot(float forward, float tangent) {
    int ring = (int) (forward * (1 / RING_METRES));
    if (forward > 0 && ring < RINGS && Math.abs(tangent) < MAX_TANGENT) {
      int wedge = (int) ((tangent + MAX_TANGENT) * wedgesPerTangent);
      return wedge * RINGS + ring;
    }
    return -1;
  }

  /** Math.min's care for NaN and signed zeros costs a third of this class's time. */
  private static float lesser(float first, float second) {
    return second < first ? second : first;
  }
}

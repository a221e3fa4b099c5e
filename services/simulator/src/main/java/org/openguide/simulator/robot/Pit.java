package org.openguide.simulator.robot;

import java.awt.geom.Rectangle2D;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;

/** A part of the floor that lies lower than the rest, as the first step of a staircase does. */
public record Pit(Rectangle2D area, double depthMetres) {
  /** Kobuki's cliff sensors are rated for 5 cm and fire at about 8. */
  private static final double FELT_METRES = 0.08;

  boolean isFeltAt(Point2 sensor) {
    return depthMetres >= FELT_METRES && area.contains(sensor.x(), sensor.y());
  }

  /** Lengthens the rays that met the floor here. */
  void carve(Frame frame, float[] metres) {
    Transform3 camera = frame.cameraToWorld();
    int width = frame.depth().width();
    for (int i = 0; i < metres.length; i++) {
      int row = i / width;
      Point3 hit = camera.apply(frame.intrinsics().backProject(i % width, row, metres[i]));
      if (Math.abs(hit.z()) < 0.04 && area.contains(hit.x(), hit.y())) {
        metres[i] *= (float) (1 + depthMetres / camera.tz());
      }
    }
  }
}

package org.openguide.mapping.drift;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.Solids;

/** The upright surfaces seen from about one place, one every 10 cm. */
record Scan(Pose2 robot, List<Ray> rays) {
  /** A facet, and where it was seen from. */
  record Ray(Point2 eye, Facet facet) {
    /** A mapped wall is as thick as the noise of the views that saw it. */
    private static final double SPARE_METRES = 0.35;

    boolean passesAWall(Solids solids) {
      return solids.hasWallBetween(eye, facet.at(), SPARE_METRES);
    }
  }

  static Scan of(Frame frame) {
    Point2 eye = frame.robot().position();
    return thinned(frame.robot(), Facet.of(frame).stream().map(facet -> new Ray(eye, facet)));
  }

  /** Returns all that the views show, with the robot at the first of them. */
  static Scan joined(List<Scan> views) {
    return thinned(views.getFirst().robot, views.stream().flatMap(view -> view.rays.stream()));
  }

  private static Scan thinned(Pose2 robot, Stream<Ray> rays) {
    var kept = new FacetMap();
    return new Scan(
        robot,
        rays.sorted(Comparator.comparingDouble(ray -> ray.facet.noiseMetres()))
            .filter(ray -> kept.add(ray.facet))
            .toList());
  }

  List<Facet> facets() {
    return rays.stream().map(Ray::facet).toList();
  }

  Transform3 motionTo(Pose2 pose) {
    return Transform3.of(pose).after(Transform3.of(robot).inverse());
  }

  Scan movedTo(Pose2 pose) {
    Transform3 motion = motionTo(pose);
    return new Scan(
        pose,
        rays.stream()
            .map(
                ray ->
                    new Ray(
                        Pose2.at(ray.eye, 0).movedBy(motion).position(), ray.facet.moved(motion)))
            .toList());
  }
}

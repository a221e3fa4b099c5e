package org.openguide.planner.guiding;

import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Body;

/**
 * The least room that a search accepts, from a body's centre, place by place.
 *
 * @param robotLessMetres how much less the robot may have than the person. Where it uses this, a
 *     person who cuts the corner is no longer clear.
 */
record Margins(
    double nearMetres,
    double farMetres,
    double robotLessMetres,
    boolean clearsASlackArm,
    List<Point2> lookedFrom,
    List<Point2> refused) {
  /** Depth from further off is too noisy to tell whether the pair fits through a gap. */
  private static final double CLOSE_LOOK_METRES = 1.3;

  private static final double REFUSED_METRES = 0.007;
  private static final double REFUSED_WITHIN_METRES = 0.5;

  static final double HOPELESS_METRES = Body.PERSON_RADIUS_METRES - 0.02;

  /**
   * For a plan that suits a person however they hold on.
   *
   * @param refused where the robot stood when the safety stage stopped it
   */
  static Margins easy(List<Point2> refused) {
    return new Margins(Elbowroom.LEAST_METRES, Elbowroom.LEAST_METRES, 0, true, List.of(), refused);
  }

  /** For one that needs them to stay straight behind the robot. */
  static Margins sure(List<Point2> refused) {
    return new Margins(
        Elbowroom.LEAST_METRES, Elbowroom.LEAST_METRES, 0, false, List.of(), refused);
  }

  /** For one that may do once it has been eased, and its gaps have been seen from close by. */
  static Margins hopeful(List<Point2> lookedFrom, List<Point2> refused) {
    return new Margins(
        Body.PERSON_RADIUS_METRES + 0.008,
        HOPELESS_METRES,
        Elbowroom.ROBOT_LESS_METRES,
        false,
        lookedFrom,
        refused);
  }

  double at(double x, double y) {
    double metres = farMetres;
    for (int i = 0; i < lookedFrom.size(); i++) {
      metres =
          lookedFrom.get(i).distanceTo(new Point2(x, y)) < CLOSE_LOOK_METRES ? nearMetres : metres;
    }
    // Where the safety stage has refused a move, it sees less room than the map does.
    for (int i = 0; i < refused.size(); i++) {
      metres +=
          refused.get(i).distanceTo(new Point2(x, y)) < REFUSED_WITHIN_METRES ? REFUSED_METRES : 0;
    }
    return metres;
  }
}

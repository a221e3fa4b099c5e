package org.openguide.contracts.camera;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;

/**
 * One look at the world. The world frame has z up and the floor at zero.
 *
 * @param intrinsics of the depth image; the colour image shows the same view at any size
 * @param cameraToWorld from the optical frame, at the time of the exposure
 * @param robot where the robot stood then
 * @param detections in the depth image's pixels, or null while no detector has seen the frame
 * @param cues null unless an image-text model has seen it
 */
public record Frame(
    long stampNanos,
    Intrinsics intrinsics,
    DepthImage depth,
    @Nullable ColourImage colour,
    Transform3 cameraToWorld,
    Pose2 robot,
    @Nullable List<Detection> detections,
    @Nullable SceneCues cues) {
  public Frame(
      long stampNanos,
      Intrinsics intrinsics,
      DepthImage depth,
      @Nullable ColourImage colour,
      Transform3 cameraToWorld,
      Pose2 robot,
      @Nullable List<Detection> detections) {
    this(stampNanos, intrinsics, depth, colour, cameraToWorld, robot, detections, null);
  }

  /** Returns the same look in another world frame. */
  public Frame movedBy(Transform3 motion) {
    return new Frame(
        stampNanos,
        intrinsics,
        depth,
        colour,
        motion.after(cameraToWorld),
        robot.movedBy(motion),
        detections,
        cues);
  }

  public Frame withDetections(List<Detection> found) {
    return new Frame(
        stampNanos, intrinsics, depth, colour, cameraToWorld, robot, List.copyOf(found), cues);
  }

  public Frame withCues(@Nullable SceneCues seen) {
    return new Frame(stampNanos, intrinsics, depth, colour, cameraToWorld, robot, detections, seen);
  }
}

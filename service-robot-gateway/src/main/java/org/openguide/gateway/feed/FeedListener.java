package org.openguide.gateway.feed;

import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Halt;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;

/** Hears a robot. Times are on the feed's clock, and poses in the odometry frame unless named. */
public interface FeedListener {
  default void connected(boolean connected) {}

  default void moved(Odometry odometry, Transform3 odometryToWorld) {}

  default void sensed(BaseSensors sensors, long stampNanos) {}

  default void charged(int batteryPercent) {}

  default void felt(Halt hazard) {}

  default void held(long nowNanos) {}

  /** Gets depth as soon as it is decoded, and returns whether the frame is worth passing on. */
  default boolean saw(Frame frame) {
    return true;
  }

  /** Gets a whole frame, posed in the world frame. */
  void framed(Frame inWorld);
}

package org.openguide.contracts.map;

import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.robot.RobotId;

/** Takes camera frames from the gateway. Never blocks: an unread frame gives way to a newer one. */
public interface FrameSink {
  void accept(RobotId robot, Frame frame);
}

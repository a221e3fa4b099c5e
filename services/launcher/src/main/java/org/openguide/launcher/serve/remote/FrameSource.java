package org.openguide.launcher.serve.remote;

import java.util.List;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.robot.RobotId;
import org.openguide.launcher.serve.Service;

/** A gateway's frames. They are asked for, so that none ever queues on the way to a slow reader. */
public interface FrameSource {
  /** One robot's frame. */
  record Shot(RobotId robot, Frame frame) {}

  /** Returns each robot's newest frame that was not yet taken. It waits a moment for the first. */
  List<Shot> next();

  /**
   * Returns the name of the line on which a service takes frames, apart from its stops and routes.
   */
  static String lineOf(Service reader) {
    return reader.word() + "-frames";
  }
}

package org.openguide.launcher.robot;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.gateway.feed.RobotAddress;
import picocli.CommandLine.Option;

/** The options that name a real robot. */
public final class RobotOptions {
  @Option(
      names = "--robot",
      paramLabel = "ws://HOST:9090",
      description = "A real robot's rosbridge.")
  private @Nullable String robot;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "Its topics, if it is not a TurtleBot 2 with a ZED.")
  private @Nullable Path profile;

  /** Returns the robot's address with its profile, if a robot was named. */
  public Optional<RobotAddress> address() {
    return Optional.ofNullable(robot).map(typed -> RobotAddress.parse(typed, profile));
  }

  public Optional<Path> profile() {
    return Optional.ofNullable(profile);
  }
}

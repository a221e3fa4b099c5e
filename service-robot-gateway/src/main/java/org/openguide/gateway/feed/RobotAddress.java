package org.openguide.gateway.feed;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.gateway.profile.RobotProfile;

/** Where a robot's rosbridge listens, and which topics it has. */
public record RobotAddress(URI uri, RobotProfile profile) {
  private static final int ROSBRIDGE_PORT = 9090;

  /** Reads what a user typed, such as {@code ws://turtlebot:9090} or just the host. */
  public static RobotAddress parse(String typed, @Nullable Path profile) {
    String text = typed.strip();
    String advice = "\"" + typed + "\" is not a robot's address. It looks like ws://HOST:9090";
    try {
      URI uri = new URI(text.contains("://") ? text : "ws://" + text);
      String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
      if (!scheme.matches("wss?") || uri.getHost() == null || uri.getPort() > 65_535) {
        throw new BadInputException(advice);
      }
      int port = uri.getPort() < 0 && scheme.equals("ws") ? ROSBRIDGE_PORT : uri.getPort();
      return new RobotAddress(
          new URI(scheme, null, uri.getHost(), port, uri.getPath(), uri.getQuery(), null),
          RobotProfile.load(profile));
    } catch (URISyntaxException e) {
      throw new BadInputException(advice, e);
    }
  }
}

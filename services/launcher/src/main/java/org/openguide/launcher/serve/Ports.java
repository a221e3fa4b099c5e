package org.openguide.launcher.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.BadInputException;

/** Finds out about a port before anything slow starts. */
public final class Ports {
  private Ports() {}

  /**
   * Refuses a port that cannot be listened on.
   *
   * @param chosenBy the option or setting that names it
   */
  public static void requireFree(InetAddress address, int port, String chosenBy) {
    if (port < 0 || port > 65_535) {
      throw new BadInputException(chosenBy + " must be from 0 to 65535.");
    }
    try {
      new ServerSocket(port, 1, address).close();
    } catch (IOException e) {
      boolean taken = String.valueOf(e.getMessage()).contains("in use");
      throw new BadInputException(
          "Port "
              + port
              + (taken ? " is in use" : " cannot be used (" + e.getMessage() + ")")
              + ". Choose another with "
              + chosenBy
              + ".",
          e);
    }
  }

  /** Returns different loopback ports, which are free at the moment. */
  public static List<Integer> free(int count) {
    try (var sockets = new Parts()) {
      List<Integer> ports = new ArrayList<>();
      while (ports.size() < count) {
        ports.add(
            sockets.keep(new ServerSocket(0, 1, InetAddress.getLoopbackAddress())).getLocalPort());
      }
      return ports;
    } catch (IOException e) {
      throw new BadInputException("No port is free: " + e.getMessage(), e);
    }
  }
}

package org.openguide.launcher.up;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A stretch of network between a browser and the server, which a test can cut. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new ArrayList<>();
  private boolean isCut;

  Relay(int serverPort) throws IOException {
    Thread.startVirtualThread(
        () -> {
          try {
            while (true) {
              join(listener.accept(), serverPort);
            }
          } catch (IOException closed) {
            cut();
          }
        });
  }

  String address() {
    return "http://localhost:" + listener.getLocalPort() + "/";
  }

  synchronized void cut() {
    isCut = true;
    try {
      for (Socket socket : sockets) {
        socket.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sockets.clear();
  }

  synchronized void mend() {
    isCut = false;
  }

  private synchronized void join(Socket browser, int serverPort) throws IOException {
    if (isCut) {
      browser.close();
      return;
    }
    Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
    sockets.addAll(List.of(browser, server));
    Thread.startVirtualThread(() -> pump(browser, server));
    Thread.startVirtualThread(() -> pump(server, browser));
  }

  private static void pump(Socket from, Socket to) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException ended) {
      // Either end has gone, and now both are closed.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}

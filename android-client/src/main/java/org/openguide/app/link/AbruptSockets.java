package org.openguide.app.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import javax.net.SocketFactory;

/**
 * Sockets that drop their unsent bytes when closed. An ordinary one goes on trying, and would
 * deliver a cancelled "go on" whenever the Wi-Fi came back.
 */
final class AbruptSockets extends SocketFactory {
  @Override
  public Socket createSocket() throws IOException {
    Socket socket = new Socket(Proxy.NO_PROXY);
    socket.setSoLinger(true, 0);
    socket.setTcpNoDelay(true);
    return socket;
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw connectedByOkHttp();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw connectedByOkHttp();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress from, int fromPort) {
    throw connectedByOkHttp();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) {
    throw connectedByOkHttp();
  }

  private static UnsupportedOperationException connectedByOkHttp() {
    return new UnsupportedOperationException("OkHttp connects its sockets itself");
  }
}

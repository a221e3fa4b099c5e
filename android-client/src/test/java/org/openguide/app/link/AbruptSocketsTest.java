package org.openguide.app.link;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import org.junit.Test;

public class AbruptSocketsTest {
  @Test
  public void bytesThatHadNotLeftAreDroppedOnClosing() throws IOException {
    try (var listener = new ServerSocket()) {
      listener.setReceiveBufferSize(1024);
      listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      byte[] request = new byte[32_000];
      try (Socket phone = new AbruptSockets().createSocket()) {
        phone.setSendBufferSize(4 * request.length);
        phone.connect(listener.getLocalSocketAddress());
        phone.getOutputStream().write(request);
      }
      assertThatThrownBy(
              () -> {
                try (Socket server = listener.accept()) {
                  server.getInputStream().readNBytes(request.length);
                }
              })
          .isInstanceOf(SocketException.class);
    }
  }
}

package org.chiefray.tests.devices;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.files.Waiting;

/** Stands between a client and a saned on loopback, and makes the daemon seem big-endian. */
final class Relay implements AutoCloseable {
  private static final byte[] LITTLE_ENDIAN = {0, 0, 0x12, 0x34};
  private static final byte[] BIG_ENDIAN = {0, 0, 0x43, 0x21};

  /** The reply to a start is a status, a port, the byte order and an empty string. */
  private static final int START_REPLY_BYTES = 16;

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  private final AtomicInteger rewritten = new AtomicInteger();

  Relay(int daemonPort) throws IOException {
    Waiting.background(() -> serve(daemonPort)).start();
  }

  int port() {
    return server.getLocalPort();
  }

  int rewritten() {
    return rewritten.get();
  }

  private void serve(int daemonPort) {
    try (Socket client = server.accept();
        Socket daemon = new Socket(server.getInetAddress(), daemonPort)) {
      Waiting.background(() -> copy(daemon, client, true)).start();
      copy(client, daemon, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void copy(Socket from, Socket to, boolean replies) {
    byte[] block = new byte[1 << 16];
    try {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        if (replies
            && count == START_REPLY_BYTES
            && Arrays.equals(block, 8, 12, LITTLE_ENDIAN, 0, 4)) {
          System.arraycopy(BIG_ENDIAN, 0, block, 8, 4);
          rewritten.incrementAndGet();
        }
        to.getOutputStream().write(block, 0, count);
      }
    } catch (IOException e) {
      // The other direction has closed both sockets.
      return;
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}

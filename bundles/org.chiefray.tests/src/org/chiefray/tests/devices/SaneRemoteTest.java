package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.files.ExternalProgram;
import org.chiefray.files.Waiting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Servers named by host and port, all of them on loopback and started here. */
class SaneRemoteTest {
  private static final String HOST = "host=127.0.0.1";

  private Path folder;
  private TestBackend backend;
  private Optional<Process> daemon = Optional.empty();

  @BeforeEach
  void configure(@TempDir Path temporary) {
    folder = temporary;
    backend = new TestBackend(folder);
  }

  @AfterEach
  void stopTheDaemon() throws InterruptedException {
    if (daemon.isPresent()) {
      ExternalProgram.endTree(daemon.get().toHandle());
      daemon.get().waitFor();
    }
  }

  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
  }

  private int startDaemon() throws IOException {
    int port;
    try (ServerSocket free = listen()) {
      port = free.getLocalPort();
    }
    ProcessBuilder builder =
        new ProcessBuilder(
            "/bin/sh", "-c", "PATH=$PATH:/usr/sbin exec saned -l -e -d3 -b 127.0.0.1 -p " + port);
    builder.environment().put("SANE_CONFIG_DIR", folder.toString());
    builder.environment().put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + folder.resolve("no-bus"));
    Process started = builder.start();
    daemon = Optional.of(started);
    assertThat(started.errorReader().lines().anyMatch(line -> line.contains("waiting for control")))
        .isTrue();
    return port;
  }

  @Test
  void scansAndListsThroughAServer() throws IOException {
    GreyImage expected = backend.scan();
    String port = "port=" + startDaemon();
    Devices.assertSame(backend.scan(HOST, port), expected);
    assertThat(Devices.named("sane").attached(backend.settings(HOST, port))).hasSize(2);
  }

  @Test
  void aBigEndianServerGivesTheSameValues() throws IOException {
    GreyImage expected = backend.scan();
    // The backend swaps the samples' bytes, and the relay announces it.
    try (Relay relay = new Relay(startDaemon())) {
      Devices.assertSame(
          backend.scan(HOST, "port=" + relay.port(), "options=invert-endianess=yes"), expected);
      assertThat(relay.rewritten()).isOne();
    }
  }

  @Test
  void anAbsentServerIsNamed() throws IOException {
    // Bound but not listening, so that the port stays ours.
    try (Socket holder = new Socket()) {
      holder.bind(new InetSocketAddress("127.0.0.1", 0));
      String port = "port=" + holder.getLocalPort();
      Devices.assertRefused(
          () -> backend.scan(HOST, port), "127.0.0.1:" + holder.getLocalPort(), "saned runs");
      assertThat(Devices.named("sane").attached(backend.settings(HOST, port))).isEmpty();
    }
  }

  @Test
  void aServerThatHangsUpGetsAdvice() throws IOException {
    try (ServerSocket server = listen()) {
      Waiting.background(
              () -> {
                try {
                  server.accept().close();
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              })
          .start();
      Devices.assertRefused(
          () -> backend.scan(HOST, "port=" + server.getLocalPort()),
          "closed the connection",
          "saned.conf");
    }
  }

  @Test
  void aSilentServerTimesOutOrIsCancelled() throws IOException {
    try (ServerSocket server = listen()) {
      String port = "port=" + server.getLocalPort();
      Devices.assertRefused(() -> backend.scan(HOST, port, "timeout=1"), "does not answer");
      AtomicInteger polls = new AtomicInteger();
      Progress impatient = Devices.cancelledWhen(() -> polls.incrementAndGet() > 6);
      assertThatThrownBy(
              () ->
                  Devices.named("sane")
                      .open(new PanelSize(800, 600), backend.settings(HOST, port), impatient))
          .isInstanceOf(CancellationException.class);
    }
  }
}

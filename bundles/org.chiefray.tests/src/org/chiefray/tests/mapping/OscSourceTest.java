package org.chiefray.tests.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PoseSourceContract;
import org.chiefray.files.Waiting;
import org.chiefray.mapping.Knot;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.mapping.Mapping;
import org.chiefray.workflow.mapping.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real packets, on loopback. */
public class OscSourceTest extends PoseSourceContract {
  private int port;

  @BeforeEach
  void findPort() throws IOException {
    try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  @Override
  protected PoseSource service() {
    return Live.services().get(PoseSource.class, "osc");
  }

  @Override
  protected Settings settings() {
    return settings("3600");
  }

  private Settings settings(String timeout) {
    return Assignment.settingsFor(
        service(),
        List.of(Assignment.parse("osc.port=" + port), Assignment.parse("osc.timeout=" + timeout)));
  }

  @Override
  protected void track(PoseSource.Session session) throws IOException {
    send(session, pose(1));
  }

  private static byte[] pose(float qw) {
    ByteBuffer packet =
        ByteBuffer.allocate(48)
            .put("/pose\0\0\0,fffffff\0\0\0\0".getBytes(StandardCharsets.US_ASCII));
    return packet.putFloat(44, qw).array();
  }

  private void send(byte[] packet) throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      socket.send(
          new DatagramPacket(packet, packet.length, InetAddress.getByName("127.0.0.1"), port));
    }
  }

  private void send(PoseSource.Session session, byte[] packet) throws IOException {
    Optional<PoseSource.Traffic> before = session.traffic();
    send(packet);
    until(() -> !session.traffic().equals(before));
  }

  private static void until(BooleanSupplier condition) {
    for (int i = 0; !condition.getAsBoolean(); i++) {
      assertThat(i).as("gave up waiting").isLessThan(6000);
      Waiting.pause(Duration.ofMillis(10), Progress.NONE);
    }
  }

  @Test
  public void keepsItsPoseThroughAMalformedPacketAndCountsIt() throws IOException {
    try (PoseSource.Session session = service().open(settings(), Progress.NONE)) {
      track(session);
      PoseSource.Sighting sighting = session.at(0).orElseThrow();
      send(session, Arrays.copyOf(pose(1), 40));
      assertThat(session.at(0)).contains(sighting);
      assertThat(session.traffic()).contains(new PoseSource.Traffic(1, 0, 1));
    }
  }

  @Test
  public void losesTrackInSilence() throws IOException {
    try (PoseSource.Session session = service().open(settings("0.01"), Progress.NONE)) {
      track(session);
      until(() -> session.at(0).isEmpty());
      assertThat(session.traffic()).contains(new PoseSource.Traffic(1, 0, 0));
    }
  }

  @Test
  public void blanksTheImageWhileTheTrackerHasLostTheObject() throws IOException {
    PanelSize panel = new PanelSize(80, 60);
    IntBuffer black = IntBuffer.allocate(80 * 60);
    try (Mapping mapping =
        new Mapping(
            Stage.demo(panel),
            Knot.model(),
            new Configured<>(service(), settings()),
            Progress.NONE)) {
      assertThat(mapping.preview(0).pixels()).isEqualTo(black);
      send(pose(1));
      until(() -> !mapping.preview(0).pixels().equals(black));
      send(pose(0));
      until(() -> mapping.preview(0).pixels().equals(black));
    }
  }

  @Test
  public void listensOnLoopbackAndNamesAPortThatIsTaken() throws IOException {
    try (DatagramSocket taken = new DatagramSocket(port, InetAddress.getByName("127.0.0.1"))) {
      assertThatThrownBy(() -> service().open(settings(), Progress.NONE))
          .hasMessageContaining("127.0.0.1, port " + taken.getLocalPort());
    }
  }
}

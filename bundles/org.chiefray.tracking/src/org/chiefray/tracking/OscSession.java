package org.chiefray.tracking;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.util.Arrays;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pose;
import org.chiefray.api.PoseSource;
import org.chiefray.files.AtomicFiles;

/** Keeps only the newest pose, so that slow drawing never builds up a queue. */
final class OscSession implements PoseSource.Session {
  private static final int MAX_PACKET_BYTES = 65_536;

  private final DatagramSocket socket;
  private final OscPoses reader;
  private final long timeoutNanos;
  private volatile Optional<PoseSource.Sighting> newest = Optional.empty();
  private volatile PoseSource.Traffic traffic = new PoseSource.Traffic(0, 0, 0);
  private volatile Optional<IOException> failure = Optional.empty();

  OscSession(DatagramSocket socket, OscPoses reader, long timeoutNanos) {
    this.socket = socket;
    this.reader = reader;
    this.timeoutNanos = timeoutNanos;
  }

  void listen() {
    byte[] buffer = new byte[MAX_PACKET_BYTES];
    try {
      while (true) {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        socket.receive(packet);
        take(System.nanoTime(), reader.read(Arrays.copyOf(buffer, packet.getLength())));
      }
    } catch (IOException e) {
      failure = socket.isClosed() ? Optional.empty() : Optional.of(e);
    }
  }

  private void take(long arrivalNanos, OscPoses.Content content) {
    for (Optional<Pose> pose : content.poses()) {
      newest = pose.map(seen -> new PoseSource.Sighting(seen, arrivalNanos));
    }
    traffic =
        new PoseSource.Traffic(
            traffic.poses() + content.poses().size(),
            traffic.ignored() + content.ignored(),
            traffic.malformed() + (content.malformed() ? 1 : 0));
  }

  @Override
  public Optional<PoseSource.Sighting> at(double seconds) {
    failure.ifPresent(
        e -> {
          throw new ChiefrayException(
              "Cannot receive poses: " + AtomicFiles.reason(e) + ".", "Check the network.", e);
        });
    return newest.filter(sighting -> System.nanoTime() - sighting.knownNanos() <= timeoutNanos);
  }

  @Override
  public Optional<PoseSource.Traffic> traffic() {
    return Optional.of(traffic);
  }

  @Override
  public void close() {
    socket.close();
  }
}

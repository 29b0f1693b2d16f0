package org.chiefray.device.sane;

import au.com.southsky.jfreesane.SaneDevice;
import au.com.southsky.jfreesane.SaneException;
import au.com.southsky.jfreesane.SaneSession;
import au.com.southsky.jfreesane.SaneStatus;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Waiting;

/** One connection to saned. Another thread may close it at any moment, to end a call that waits. */
final class Link implements AutoCloseable {
  private static final int CONNECT_SECONDS = 10;
  private static final Duration POLL = Duration.ofMillis(20);

  /** Held, or the level is forgotten. The library warns of padding that we never let through. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("au.com.southsky.jfreesane");

  private final Settings settings;
  private volatile Optional<PrivateDaemon> daemon = Optional.empty();
  private volatile Optional<SaneSession> session = Optional.empty();
  private volatile boolean closed;

  Link(Settings settings) {
    this.settings = settings;
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  void connect() {
    String host = settings.get(SaneScanner.HOST);
    int port = settings.get(SaneScanner.PORT);
    try {
      SaneSession opened = host.isEmpty() ? dialPrivate() : dial(new InetSocketAddress(host, port));
      synchronized (this) {
        if (closed) {
          opened.close();
          throw new CancellationException("Cancelled.");
        }
        session = Optional.of(opened);
      }
    } catch (IOException e) {
      throw host.isEmpty()
          ? new ChiefrayException(
              "The saned that was started for this scanner does not answer."
                  + daemon.map(PrivateDaemon::lastWords).orElse(""),
              "Try again, and check that saned --help lists the options --listen and --port.",
              e)
          : Failures.unreachable(host + ":" + port, e);
    }
  }

  private SaneSession dialPrivate() throws IOException {
    PrivateDaemon started = start();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(CONNECT_SECONDS);
    while (true) {
      try {
        return dial(started.address());
      } catch (ConnectException e) {
        Waiting.pause(POLL, Progress.NONE);
        if (closed || !started.isRunning() || System.nanoTime() - deadline > 0) {
          throw e;
        }
      }
    }
  }

  private synchronized PrivateDaemon start() {
    if (closed) {
      throw new CancellationException("Cancelled.");
    }
    PrivateDaemon started = new PrivateDaemon(settings.get(SaneScanner.CONFIG_FOLDER));
    daemon = Optional.of(started);
    return started;
  }

  private SaneSession dial(InetSocketAddress address) throws IOException {
    int seconds = settings.get(SaneScanner.TIMEOUT);
    return SaneSession.withRemoteSane(
        address, Math.min(seconds, CONNECT_SECONDS), TimeUnit.SECONDS, seconds, TimeUnit.SECONDS);
  }

  /** Opens a scanner by name, or the only one if the name is empty. */
  SaneDevice open(String name) throws IOException, SaneException {
    SaneDevice device = session.orElseThrow().getDevice(name.isEmpty() ? onlyName() : name);
    try {
      device.open();
    } catch (SaneException e) {
      if (e.getStatus() != SaneStatus.STATUS_INVAL) {
        throw e;
      }
      throw new ChiefrayException(
          "SANE cannot open a scanner called " + device.getName() + ".",
          "Set sane.device to a name that the command devices lists; it may change on plugging in.",
          e);
    }
    return device;
  }

  private String onlyName() throws IOException, SaneException {
    List<String> names =
        session.orElseThrow().listDevices().stream().map(SaneDevice::getName).toList();
    if (names.isEmpty()) {
      throw new ChiefrayException(
          "SANE finds no scanner.",
          "Check its cable and power, and that your user may use it (on Debian, the group scanner).");
    }
    if (names.size() > 1) {
      throw new ChiefrayException(
          "SANE finds " + names.size() + " scanners.",
          "Set sane.device to one of: " + String.join(", ", names) + ".");
    }
    return names.get(0);
  }

  List<AcquisitionDevice.Unit> units() throws IOException, SaneException {
    List<AcquisitionDevice.Unit> units = new ArrayList<>();
    for (SaneDevice device : session.orElseThrow().listDevices()) {
      List<String> options;
      try {
        device.open();
        options = new Options(device).described();
        device.close();
      } catch (SaneException e) {
        options = List.of("Its options cannot be read: " + Failures.words(e) + ".");
      }
      String description = device.getVendor() + " " + device.getModel() + ", " + device.getType();
      units.add(new AcquisitionDevice.Unit(device.getName(), description, options));
    }
    return units;
  }

  boolean isClosed() {
    return closed;
  }

  /** On losing its client, saned cancels the scan and frees the scanner. */
  @Override
  public void close() {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
    }
    try {
      if (session.isPresent()) {
        session.get().close();
      }
    } catch (IOException e) {
      // The other end has gone already, and the library closes the socket all the same.
      session = Optional.empty();
    }
    daemon.ifPresent(PrivateDaemon::close);
  }
}

package org.chiefray.workflow.experiments;

import java.util.Optional;
import java.util.function.Supplier;
import org.chiefray.api.AcquisitionDevice;

/** The simulated board, in one pose at a time: a traced scene is too large to keep for each. */
final class BoardStand implements AutoCloseable {
  private final Bench bench;
  private Optional<AcquisitionDevice.Session> session = Optional.empty();
  private int pose = -1;

  BoardStand(Bench bench) {
    this.bench = bench;
  }

  /** The camera, which moves the board to a pose when it is used. */
  Supplier<AcquisitionDevice.Session> at(int wanted) {
    return () -> moveTo(wanted);
  }

  private synchronized AcquisitionDevice.Session moveTo(int wanted) {
    if (wanted != pose) {
      close();
      session = Optional.of(bench.openBoard(wanted));
      pose = wanted;
    }
    return session.orElseThrow();
  }

  @Override
  public synchronized void close() {
    session.ifPresent(AcquisitionDevice.Session::close);
    session = Optional.empty();
    pose = -1;
  }
}

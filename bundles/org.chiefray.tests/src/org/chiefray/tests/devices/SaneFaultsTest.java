package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Progress;
import org.chiefray.api.tests.AcquisitionDeviceContract.Plain;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaneFaultsTest {
  private static final String FAILING = "options=read-return-value=SANE_STATUS_";

  private TestBackend backend;

  @BeforeEach
  void configure(@TempDir Path folder) {
    backend = new TestBackend(folder);
  }

  @AfterEach
  void noDaemonIsLeft() {
    assertThat(TestBackend.daemons()).isEmpty();
  }

  @Test
  void aJamIsNamed() {
    Devices.assertRefused(() -> backend.scan(FAILING + "JAMMED"), "test:0", "jammed");
  }

  @Test
  void aFrameThatEndsEarlyIsNotPadded() {
    Devices.assertRefused(() -> backend.scan(FAILING + "EOF"), "sent 0 bytes", "60000");
  }

  @Test
  void aSizeThatContradictsTheResolutionIsRefused() {
    Devices.assertRefused(
        () -> backend.scan("options=ppl-loss=100"), "100x150", "127 dpi", "200x150");
  }

  @Test
  void aScannerThatStaysBusyIsGivenUp() {
    List<String> tasks = new ArrayList<>();
    try (AcquisitionDevice.Session session = backend.open("retries=2", FAILING + "DEVICE_BUSY")) {
      Devices.assertRefused(
          () -> session.acquire(Plain.WHITE, (task, done, total) -> tasks.add(task)), "busy");
    }
    assertThat(tasks).filteredOn(task -> task.contains("again")).hasSize(2);
  }

  @Test
  void aScannerThatWasBusyIsTriedAgain() {
    GreyImage expected = backend.scan();
    backend.configure("read-status-code \"SANE_STATUS_DEVICE_BUSY\"");
    List<String> tasks = new ArrayList<>();
    try (AcquisitionDevice.Session session = backend.open()) {
      backend.configure("");
      Devices.assertSame(
          session.acquire(Plain.WHITE, (task, done, total) -> tasks.add(task)), expected);
    }
    assertThat(tasks).contains("Trying the scanner again");
  }

  @Test
  void aDaemonThatDiesIsReplaced() {
    try (AcquisitionDevice.Session session = backend.open()) {
      GreyImage first = session.acquire(Plain.WHITE, Progress.NONE);
      assertThat(TestBackend.daemons()).isNotEmpty().allSatisfy(ProcessHandle::destroyForcibly);
      Devices.assertSame(session.acquire(Plain.WHITE, Progress.NONE), first);
    }
  }

  @Test
  void aFrozenDaemonTimesOutAndIsEnded() throws IOException, InterruptedException {
    try (AcquisitionDevice.Session session = backend.open("timeout=2")) {
      for (ProcessHandle daemon : TestBackend.daemons()) {
        new ProcessBuilder("/bin/sh", "-c", "kill -STOP " + daemon.pid()).start().waitFor();
      }
      Devices.assertRefused(() -> session.acquire(Plain.WHITE, Progress.NONE), "silent for 2 s");
    }
  }

  @Test
  void aScanIsCancelledHalfWayAndTheNextIsWhole() {
    GreyImage expected = backend.scan("dpi=600");
    backend.configure("read-delay true\nread-delay-duration 200000");
    AtomicInteger percent = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String task, int done, int total) {
            percent.set(done);
          }

          @Override
          public boolean isCancelled() {
            return percent.get() > 0;
          }
        };
    try (AcquisitionDevice.Session session = backend.open("dpi=600")) {
      backend.configure("");
      assertThatThrownBy(() -> session.acquire(Plain.WHITE, impatient))
          .isInstanceOf(CancellationException.class);
      assertThat(percent.get()).isBetween(1, 90);
      Devices.assertSame(session.acquire(Plain.WHITE, Progress.NONE), expected);
    }
  }

  @Test
  void aFolderWithoutBackendsIsRefused(@TempDir Path empty) {
    Devices.assertRefused(
        () -> backend.scan("config-folder=" + empty), empty.toString(), "dll.conf");
  }
}

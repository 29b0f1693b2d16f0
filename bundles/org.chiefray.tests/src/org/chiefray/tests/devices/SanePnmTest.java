package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Progress;
import org.chiefray.api.Resolution;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SanePnmTest extends AcquisitionDeviceContract {
  private static final GreyImage FIRST = Devices.noise(301, 203, 8, 1);

  private PnmScanner scanner;

  @BeforeEach
  void loadTheGlass(@TempDir Path folder) {
    scanner = new PnmScanner(folder.resolve("with space"));
    scanner.load(FIRST);
  }

  @Override
  protected AcquisitionDevice service() {
    return Devices.named("sane");
  }

  @Override
  protected Settings settings() {
    return scanner.settings(150);
  }

  private AcquisitionDevice.Session open() {
    return service().open(PANEL, settings(), Progress.NONE);
  }

  @Test
  void framesComeThroughExactly() {
    try (AcquisitionDevice.Session session = open()) {
      for (int seed = 0; seed < 4; seed++) {
        GreyImage served = Devices.noise(301, 203, 8, seed);
        scanner.load(served);
        GreyImage frame = acquire(session, Plain.WHITE);
        Devices.assertSame(frame, served);
        assertThat(frame.resolution()).contains(new Resolution(150, 150));
      }
    }
  }

  @Test
  void aScannerWithOnlyColourGivesGrey() {
    scanner.load("P6", 4, 1, new byte[] {-1, 0, 0, 0, -1, 0, 0, 0, -1, 9, 9, 9});
    try (AcquisitionDevice.Session session = open()) {
      GreyImage frame = acquire(session, Plain.WHITE);
      assertThat(IntStream.range(0, 4).map(x -> frame.at(x, 0) / 257))
          .containsExactly(76, 150, 29, 9);
    }
  }

  @Test
  void halfAFrameIsRefusedAndTheNextIsWhole() {
    scanner.load("P5", 301, 203, new byte[30_000]);
    try (AcquisitionDevice.Session session = open()) {
      Devices.assertRefused(() -> acquire(session, Plain.WHITE), "30000 bytes", "61103");
      scanner.load(FIRST);
      Devices.assertSame(acquire(session, Plain.WHITE), FIRST);
    }
  }

  @Test
  void aFailedStartDoesNotSpoilTheNextScan() throws IOException {
    try (AcquisitionDevice.Session session = open()) {
      acquire(session, Plain.WHITE);
      Files.delete(scanner.file());
      Devices.assertRefused(() -> acquire(session, Plain.WHITE), "pnm:0 failed");
      scanner.load(FIRST);
      Devices.assertSame(acquire(session, Plain.WHITE), FIRST);
    }
  }

  @Test
  void aFrameOfAnotherSizeIsRefused() {
    try (AcquisitionDevice.Session session = open()) {
      acquire(session, Plain.WHITE);
      scanner.load(Devices.noise(300, 203, 8, 1));
      Devices.assertRefused(() -> acquire(session, Plain.WHITE), "300x203", "301x203");
    }
  }

  @Test
  void aResolutionBetweenThoseOfferedIsRefused() {
    Devices.assertRefused(
        () -> service().open(PANEL, scanner.settings(160), Progress.NONE),
        "resolution=160",
        "150, 165");
  }
}

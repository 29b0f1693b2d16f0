package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.chiefray.imaging.ImageFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaneDeviceTest extends AcquisitionDeviceContract {
  private Path folder;
  private TestBackend backend;

  @BeforeEach
  void configure(@TempDir Path temporary) {
    folder = temporary;
    backend = new TestBackend(folder);
  }

  @Override
  protected AcquisitionDevice service() {
    return Devices.named("sane");
  }

  @Override
  protected Settings settings() {
    return backend.settings();
  }

  /** The same picture through SANE's own front end, which shares no code with our client. */
  private GreyImage reference(String mode, int depth) throws IOException, InterruptedException {
    Path file = folder.resolve("reference.pnm");
    String command =
        "scanimage -d test:0 --format=pnm --mode %s --depth %s --resolution 127 -x 40 -y 30";
    ProcessBuilder builder = new ProcessBuilder(command.formatted(mode, depth).split(" "));
    builder.environment().put("SANE_CONFIG_DIR", folder.toString());
    assertThat(builder.redirectOutput(file.toFile()).start().waitFor()).isZero();
    return ImageFiles.read(file);
  }

  @Test
  void prefersSixteenBitsAndReadsThemExactly() throws Exception {
    GreyImage frame = backend.scan();
    Devices.assertSame(frame, reference("Gray", 16));
    assertThat(frame.resolution()).contains(new Resolution(127, 127));
    assertThat(IntStream.range(0, 200).map(x -> frame.at(x, 20)))
        .anyMatch(level -> level % 257 != 0);
  }

  @Test
  void paddingAtTheEndOfLinesIsLeftOut() throws Exception {
    GreyImage whole = reference("Gray", 16);
    GreyImage frame = backend.scan("options=ppl-loss=7");
    assertThat(frame.width()).isEqualTo(193);
    for (int y = 0; y < 150; y++) {
      assertThat(frame.samples().slice(193 * y, 193))
          .isEqualTo(whole.samples().slice(200 * y, 193));
    }
  }

  @Test
  void colourInOnePassOrThreeBecomesTheSameGrey() {
    GreyImage onePass = backend.scan("depth=8", "options=mode=color");
    assertThat(IntStream.range(0, 200).map(x -> onePass.at(x, 2)).distinct().count())
        .isGreaterThan(9);
    Devices.assertSame(
        backend.scan("options=mode=Color three-pass=yes three-pass-order=GBR"), onePass);
  }

  @Test
  void deepColourKeepsItsDepth() throws Exception {
    GreyImage expected = reference("Color", 16);
    GreyImage frame = backend.scan("options=mode=Color");
    assertThat(frame.bits()).isEqualTo(16);
    // OpenCV rounds its weights to 14 bits.
    assertThat(
            IntStream.range(0, 200 * 150)
                .map(i -> frame.at(i % 200, i / 200) - expected.at(i % 200, i / 200)))
        .allMatch(difference -> Math.abs(difference) <= 4);
  }

  @Test
  void aFrameOfUnannouncedLengthIsRead() {
    GreyImage frame = backend.scan("width=0", "height=0", "options=hand-scanner=yes");
    assertThat(List.of(frame.width(), frame.height())).containsExactly(550, 850);
  }

  @Test
  void theWindowIsTheWholeGlassUnlessSet() {
    assertThat(backend.scan("width=0", "height=0", "top=150"))
        .extracting(GreyImage::width, GreyImage::height)
        .containsExactly(1000, 250);
  }

  @Test
  void valuesThatTheScannerWouldChangeAreRefused() {
    Devices.assertRefused(
        () -> backend.scan("dpi=4800"), "resolution=4800", "chose 1200", "1 to 1200 dpi");
    Devices.assertRefused(() -> backend.scan("left=180"), "leaves the glass", "200 mm");
    Devices.assertRefused(() -> backend.scan("options=ppl-loss=500"), "ppl-loss=500", "chose 128");
    Devices.assertRefused(() -> backend.scan("options=mode=Sepia"), "mode=Sepia", "Gray, Color");
    Devices.assertRefused(() -> backend.scan("options=sparkle=yes"), "no option sparkle");
    Devices.assertRefused(() -> backend.scan("options=resolution=50"), "cannot be in sane.options");
  }

  @Test
  void theScannerMustBeKnownOrTheOnlyOne() {
    Devices.assertRefused(() -> backend.scan("device="), "test:0, test:1");
    Devices.assertRefused(() -> backend.scan("device=test:9"), "test:9");
    backend.configure("number_of_devices 1");
    assertThat(backend.scan("device=").width()).isEqualTo(200);
  }

  @Test
  void listsScannersWithTheirOptions() {
    List<AcquisitionDevice.Unit> units = service().attached(settings());
    assertThat(units).extracting(AcquisitionDevice.Unit::name).containsExactly("test:0", "test:1");
    assertThat(units.get(1).options()).contains("mode=Gray (Gray, Color)", "br-x=80 (0 to 200 mm)");
    assertThat(TestBackend.daemons()).isEmpty();
  }

  @Test
  void closingStopsTheDaemon() {
    AcquisitionDevice.Session session = backend.open();
    List<ProcessHandle> daemons = TestBackend.daemons();
    session.close();
    // An orphan that has ended stays listed until it is reaped, but has no command.
    assertThat(daemons).isNotEmpty().allMatch(daemon -> daemon.info().command().isEmpty());
  }
}

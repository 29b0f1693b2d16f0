package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.chiefray.files.Waiting;
import org.chiefray.imaging.ImageFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandDeviceTest extends AcquisitionDeviceContract {
  private static final GreyImage IMAGE = Devices.noise(40, 30, 16, 1);

  private Path folder;
  private String source;

  @BeforeEach
  void writeTheImage(@TempDir Path temporary) {
    folder = temporary;
    Path file = folder.resolve("a b; $HOME *.png");
    ImageFiles.write(file, IMAGE);
    source = "'" + file + "'";
  }

  @Override
  protected AcquisitionDevice service() {
    return Devices.named("command");
  }

  @Override
  protected Settings settings() {
    return Devices.with(service(), Settings.DEFAULTS, "run=cp " + source + " {output}");
  }

  private GreyImage run(Progress progress, String... changes) {
    try (AcquisitionDevice.Session session =
        service().open(PANEL, Devices.with(service(), settings(), changes), progress)) {
      return session.acquire(new Plain("bit 3; {output}", Pattern.Role.CODE, 0), progress);
    }
  }

  private GreyImage run(String... changes) {
    return run(Progress.NONE, changes);
  }

  @Test
  void takesTheImageFromAFileOrFromStandardOutput() {
    Devices.assertSame(run(), IMAGE);
    Devices.assertSame(run("run=cat " + source), IMAGE);
  }

  @Test
  void runsScanimage() {
    GreyImage expected = new TestBackend(folder).scan();
    String scanimage =
        "scanimage -d test:0 --mode Gray --depth 16 --resolution 127 -x 40 -y 30 --format=tiff -o {output}";
    Devices.assertSame(
        run("ending=tif", "run=env 'SANE_CONFIG_DIR=" + folder + "' " + scanimage), expected);
  }

  @Test
  void aFailureQuotesTheEndOfStandardError() {
    assertThatThrownBy(
            () -> run("run=sh -c 'seq 50000 >&2; echo \"[$1]\" >&2; exit 3' sh {pattern}"))
        .hasMessageContainingAll("status 3", "50000 [bit 3; {output}]")
        .hasMessageNotContaining("49000");
  }

  @Test
  void saysWhatIsMissing() {
    Devices.assertRefused(() -> run("run= "), "command.run");
    Devices.assertRefused(
        () -> run("run='" + folder.resolve("absent") + "'"), "Cannot start", "absent");
    Devices.assertRefused(() -> run("run=true {output}"), "nothing to {output}");
    Devices.assertRefused(() -> run("run=cat"), "nothing to its standard output");
    Devices.assertRefused(() -> run("run=head -c 900 " + source), "no whole image");
  }

  @Test
  void aTimeOutOrACancellationEndsTheWholeTree() throws IOException {
    Path child = folder.resolve("child");
    String stubborn =
        "run=sh -c 'trap \"\" TERM; sleep 60 & echo $! >\"$1\"; wait' sh '" + child + "'";
    Devices.assertRefused(() -> run("timeout=1", stubborn), "within 1 s");
    assertEnded(child);
    assertThatThrownBy(
            () -> run(Devices.cancelledWhen(() -> child.toFile().length() > 0), stubborn))
        .isInstanceOf(CancellationException.class);
    assertEnded(child);
  }

  private static void assertEnded(Path pidFile) throws IOException {
    long pid = Long.parseLong(Files.readString(pidFile).strip());
    Files.delete(pidFile);
    // An orphan that has ended stays listed until it is reaped, but has no command.
    BooleanSupplier runs =
        () -> ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
    for (int i = 0; i < 200 && runs.getAsBoolean(); i++) {
      Waiting.pause(Duration.ofMillis(50), Progress.NONE);
    }
    assertThat(runs.getAsBoolean()).isFalse();
  }
}

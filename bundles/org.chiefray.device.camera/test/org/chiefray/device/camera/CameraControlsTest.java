package org.chiefray.device.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.chiefray.api.Settings;
import org.chiefray.files.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.videoio.Videoio;

/** Against a table of properties that stands in for a driver. */
class CameraControlsTest {
  private final Map<Integer, Double> driver =
      new HashMap<>(
          Map.of(
              Videoio.CAP_PROP_AUTO_EXPOSURE, 3.0,
              Videoio.CAP_PROP_EXPOSURE, 156.0,
              Videoio.CAP_PROP_AUTOFOCUS, 1.0,
              Videoio.CAP_PROP_FOCUS, 30.0));
  private final Locks locks =
      new Locks(
          property -> driver.getOrDefault(property, -1.0),
          (property, value) -> driver.replace(property, Math.min(value, 1000)) != null);

  @Test
  void locksAndThenRestoresTheAutomaticModes() {
    assertThat(locks.lock(Settings.DEFAULTS.with(CameraDevice.FOCUS, 0), true)).isTrue();
    assertThat(driver)
        .containsEntry(Videoio.CAP_PROP_AUTO_EXPOSURE, 1.0)
        .containsEntry(Videoio.CAP_PROP_EXPOSURE, 156.0)
        .containsEntry(Videoio.CAP_PROP_AUTOFOCUS, 0.0)
        .containsEntry(Videoio.CAP_PROP_FOCUS, 0.0);
    locks.restore();
    assertThat(driver)
        .containsEntry(Videoio.CAP_PROP_AUTO_EXPOSURE, 3.0)
        .containsEntry(Videoio.CAP_PROP_AUTOFOCUS, 1.0);
  }

  @Test
  void saysWhenTheExposureCannotBeLocked() {
    driver.remove(Videoio.CAP_PROP_AUTO_EXPOSURE);
    assertThat(locks.lock(Settings.DEFAULTS, true)).isFalse();
  }

  @Test
  void anExposureThatTheDriverChangesIsRefused() {
    assertThatThrownBy(() -> locks.lock(Settings.DEFAULTS.with(CameraDevice.EXPOSURE, 5000), true))
        .hasMessageContaining("exposure 5000; it chose 1000");
  }

  @Test
  void listsEachCameraOnce(@TempDir Path table) {
    for (int node : new int[] {10, 2, 3}) {
      AtomicFiles.write(table.resolve("video" + node + "/index"), node % 2 + "\n");
      AtomicFiles.write(table.resolve("video" + node + "/name"), "Camera " + node + "\n");
    }
    assertThat(VideoNodes.in(table))
        .extracting(unit -> unit.name() + " " + unit.description())
        .containsExactly("2 Camera 2", "10 Camera 10");
    assertThat(VideoNodes.in(table.resolve("absent"))).isEmpty();
  }
}

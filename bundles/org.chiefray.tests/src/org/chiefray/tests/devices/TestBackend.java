package org.chiefray.tests.devices;

import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract.Plain;
import org.chiefray.files.AtomicFiles;

/** SANE's test backend, and no other, behind a private saned. */
final class TestBackend {
  private final Path folder;

  TestBackend(Path folder) {
    this.folder = folder;
    AtomicFiles.write(folder.resolve("dll.conf"), "test\n");
    configure("");
  }

  /** Adds a line to the backend's defaults, which the next saned reads. */
  void configure(String line) {
    AtomicFiles.write(
        folder.resolve("test.conf"),
        "number_of_devices 2\ntest-picture \"Color pattern\"\n" + line + "\n");
  }

  /** A window of 40 x 30 mm at 127 dpi, which makes 200x150 samples. */
  Settings settings(String... changes) {
    AcquisitionDevice sane = Devices.named("sane");
    Settings base =
        Devices.with(
            sane,
            Settings.DEFAULTS,
            "config-folder=" + folder,
            "device=test:0",
            "dpi=127",
            "width=40",
            "height=30");
    return Devices.with(sane, base, changes);
  }

  AcquisitionDevice.Session open(String... changes) {
    return Devices.named("sane").open(new PanelSize(800, 600), settings(changes), Progress.NONE);
  }

  GreyImage scan(String... changes) {
    try (AcquisitionDevice.Session session = open(changes)) {
      return session.acquire(Plain.WHITE, Progress.NONE);
    }
  }

  /** The daemons that this process has started and that still run. */
  static List<ProcessHandle> daemons() {
    return ProcessHandle.current()
        .descendants()
        .filter(process -> process.info().command().orElse("").endsWith("/saned"))
        .toList();
  }
}

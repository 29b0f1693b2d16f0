package org.chiefray.tests.devices;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Settings;
import org.chiefray.files.AtomicFiles;

/** A scanner behind a real saned, whose pnm backend serves whatever image was last loaded. */
public final class PnmScanner {
  private final Path folder;

  /** Keeps its files in the folder. SANE sees no backend but pnm. */
  public PnmScanner(Path folder) {
    this.folder = folder;
    AtomicFiles.write(folder.resolve("dll.conf"), "pnm\n");
  }

  /** The file that each scan reads. */
  public Path file() {
    return folder.resolve("glass.pnm");
  }

  /**
   * Settings of the device sane. The backend has 75 to 300 dpi, in steps of 15, and 100 and 200.
   */
  public Settings settings(int dpi) {
    return Devices.with(
        Devices.named("sane"),
        Settings.DEFAULTS,
        "config-folder=" + folder,
        "device=pnm:0",
        "dpi=" + dpi,
        "options=filename=\"" + file() + "\"");
  }

  /** Makes this the next scan. The backend garbles 16 bits, so the image must have 8. */
  public void load(GreyImage image) {
    if (image.bits() != 8) {
      throw new IllegalArgumentException("The pnm backend cannot serve " + image.bits() + " bits");
    }
    byte[] levels = new byte[image.width() * image.height()];
    ShortBuffer samples = image.samples();
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) (samples.get(i) >> 8);
    }
    load("P5", image.width(), image.height(), levels);
  }

  void load(String kind, int width, int height, byte[] levels) {
    byte[] header =
        (kind + "\n" + width + " " + height + "\n255\n").getBytes(StandardCharsets.US_ASCII);
    AtomicFiles.write(
        file(), ByteBuffer.allocate(header.length + levels.length).put(header).put(levels).array());
  }
}

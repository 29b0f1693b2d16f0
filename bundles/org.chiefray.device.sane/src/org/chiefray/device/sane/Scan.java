package org.chiefray.device.sane;

import au.com.southsky.jfreesane.FrameType;
import au.com.southsky.jfreesane.SaneDevice;
import au.com.southsky.jfreesane.SaneException;
import au.com.southsky.jfreesane.SaneParameters;
import au.com.southsky.jfreesane.ScanListenerAdapter;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One scan. It counts the bytes, because the library would pad a short frame with black. */
final class Scan extends ScanListenerAdapter {
  /** The library cannot join three passes of 16 bits. */
  static final class DeepPasses extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Setup setup;
  private final String depth;
  private final BooleanSupplier abandoned;
  private final AtomicInteger percent;
  private int pass;
  private int passes = 1;
  private int bits;
  private long lineBytes = 1;
  private long announcedBytes;
  private long receivedBytes;

  Scan(Setup setup, String depth, BooleanSupplier abandoned, AtomicInteger percent) {
    this.setup = setup;
    this.depth = depth;
    this.abandoned = abandoned;
    this.percent = percent;
  }

  GreyImage take(SaneDevice device) throws IOException, SaneException {
    Raster raster = device.acquireImage(this).getRaster();
    // SANE wants a cancel after a whole image too; without it some scanners stay busy.
    device.cancel();
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    setup.check(width, raster.getHeight());
    short[] samples = new short[width * raster.getHeight()];
    int[] row = new int[width * bands];
    int scale = bits == 8 ? 257 : 1;
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int at = x * bands;
        // The weights of ITU-R BT.601, which OpenCV uses for colour files.
        int grey =
            bands == 1
                ? row[at]
                : (299 * row[at] + 587 * row[at + 1] + 114 * row[at + 2] + 500) / 1000;
        samples[y * width + x] = (short) (grey * scale);
      }
    }
    return new GreyImage(width, raster.getHeight(), bits, samples, setup.resolution());
  }

  @Override
  @NonNullByDefault({})
  public void frameAcquisitionStarted(
      SaneDevice device, SaneParameters frame, int index, int likelyCount) {
    if (index > 0) {
      checkWhole();
    }
    pass = index;
    passes =
        frame.getFrameType() == FrameType.GRAY || frame.getFrameType() == FrameType.RGB ? 1 : 3;
    bits = frame.getDepthPerPixel();
    lineBytes = frame.getBytesPerLine();
    announcedBytes = lineBytes * frame.getLineCount();
    receivedBytes = 0;
    if (bits == 16 && passes > 1 && depth.equals("best")) {
      throw new DeepPasses();
    }
    boolean readable = bits == 8 || (bits == 16 && passes == 1 && lineBytes % 2 == 0);
    if (!readable || lineBytes < 1 || (depth.equals("16") && bits != 16)) {
      throw new ChiefrayException(
          "The scanner sends "
              + bits
              + " bits in "
              + passes
              + " x "
              + lineBytes
              + " bytes a line, which does not suit sane.depth="
              + depth
              + ".",
          "Set sane.depth to 8, and a grey or colour mode in sane.options.");
    }
    // The library holds a frame twice over, and ours comes on top.
    if (announcedBytes > Integer.MAX_VALUE - 8
        || 3 * passes * announcedBytes > Runtime.getRuntime().maxMemory()) {
      throw Failures.tooLarge(
          "of " + passes * announcedBytes / 1_000_000 + " MB is too large to hold");
    }
    if (frame.getLineCount() > 0) {
      setup.check(frame.getPixelsPerLine(), frame.getLineCount());
    }
  }

  @Override
  @NonNullByDefault({})
  public void recordRead(SaneDevice device, int bytesSoFar, int imageBytes) {
    if (abandoned.getAsBoolean()) {
      throw new CancellationException("Cancelled.");
    }
    receivedBytes = bytesSoFar;
    if (announcedBytes > 0) {
      percent.set((int) Math.min(99, (100 * pass + 100 * receivedBytes / announcedBytes) / passes));
    }
  }

  @Override
  @NonNullByDefault({})
  public void scanningFinished(SaneDevice device) {
    checkWhole();
  }

  /** A scanner that announces no length must at least end on a whole line. */
  private void checkWhole() {
    long dueBytes =
        announcedBytes > 0
            ? announcedBytes
            : Math.max(1, (receivedBytes + lineBytes - 1) / lineBytes) * lineBytes;
    if (receivedBytes != dueBytes) {
      throw new ChiefrayException(
          "The scanner sent " + receivedBytes + " bytes of a frame of " + dueBytes + ".",
          "Check its cable and power, then try again, perhaps at a lower sane.dpi.");
    }
  }
}

package org.chiefray.api;

import java.nio.ShortBuffer;
import java.util.Optional;

/** One scan or photograph. Samples run from 0 (black) to 65535, whatever the device's depth. */
public final class GreyImage {
  /** The brightest sample. */
  public static final int FULL_SCALE = 65535;

  private final int width;
  private final int height;
  private final int bits;
  private final short[] samples;
  private final Optional<Resolution> resolution;

  /**
   * Takes over the array, since a frame is too large to copy: do not change it afterwards.
   *
   * @param bits the depth that the device gave, 1 to 16; an 8-bit value v is stored as 257 v
   * @param samples unsigned, row after row
   */
  public GreyImage(
      int width, int height, int bits, short[] samples, Optional<Resolution> resolution) {
    if (width < 1
        || height < 1
        || samples.length != (long) width * height
        || bits < 1
        || bits > 16) {
      throw new IllegalArgumentException(
          samples.length + " samples of " + bits + " bits do not make " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.bits = bits;
    this.samples = samples;
    this.resolution = resolution;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int bits() {
    return bits;
  }

  /** Empty for a photograph, or a file that does not say. */
  public Optional<Resolution> resolution() {
    return resolution;
  }

  /** One sample, 0 to 65535. */
  public int at(int x, int y) {
    return samples[y * width + x] & 0xFFFF;
  }

  /** All samples, row after row, as a read-only view. */
  public ShortBuffer samples() {
    return ShortBuffer.wrap(samples).asReadOnlyBuffer();
  }
}

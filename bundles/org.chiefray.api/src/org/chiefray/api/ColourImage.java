package org.chiefray.api;

import java.nio.IntBuffer;

/** An image to project, with 8 bits for each of red, green and blue. */
public final class ColourImage {
  private final int width;
  private final int height;
  private final int[] pixels;

  /**
   * Takes over the array: do not change it afterwards.
   *
   * @param pixels 0xRRGGBB, row after row
   */
  public ColourImage(int width, int height, int[] pixels) {
    if (width < 1 || height < 1 || pixels.length != (long) width * height) {
      throw new IllegalArgumentException(
          pixels.length + " pixels do not make " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** One pixel, as 0xRRGGBB. */
  public int at(int x, int y) {
    return pixels[y * width + x];
  }

  /** All pixels, row after row, as a read-only view. */
  public IntBuffer pixels() {
    return IntBuffer.wrap(pixels).asReadOnlyBuffer();
  }
}

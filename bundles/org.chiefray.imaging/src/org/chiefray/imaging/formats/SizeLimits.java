package org.chiefray.imaging.formats;

import java.util.Locale;

/** The largest image that is read. A header is held to it before anything is allocated. */
final class SizeLimits {
  static final int MAX_SIDE = 100_000;
  static final int MAX_MEGAPIXELS = 1000;
  static final int MAX_STREAMED_MEGAPIXELS = 5000;

  private SizeLimits() {}

  /** For a frame that must fit in memory. */
  static void check(long width, long height) throws ImageFault {
    check(width, height, true);
  }

  static void check(long width, long height, boolean whole) throws ImageFault {
    int megapixels = whole ? MAX_MEGAPIXELS : MAX_STREAMED_MEGAPIXELS;
    String size = width + "x" + height + " samples";
    if (width < 1 || height < 1) {
      throw ImageFault.damaged("its header gives a size of " + size);
    }
    if (Math.max(width, height) > MAX_SIDE || width * height > megapixels * 1_000_000L) {
      throw new ImageFault(
          String.format(
              Locale.ROOT,
              "claims %s, past the limit of %d megapixels and %d a side",
              size,
              megapixels,
              MAX_SIDE),
          "Scan a smaller area, or at a lower resolution.");
    }
    if (whole && width * height * Short.BYTES > Runtime.getRuntime().maxMemory()) {
      throw heapTooSmall();
    }
  }

  static ImageFault heapTooSmall() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new ImageFault(
        "does not fit in the " + megabytes + " MB of memory that Java may use",
        "Allow more with CHIEFRAY_OPTS=-Xmx"
            + Math.max(4, megabytes / 512 + 1)
            + "g in the environment, or scan at a lower resolution.");
  }
}

package org.chiefray.imaging.formats;

import java.io.IOException;
import java.nio.ByteOrder;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;

/** Applies the orientation tag of TIFF and Exif, so that an image is as a viewer shows it. */
final class Orientation {
  static final int UPRIGHT = 1;

  private static final int BAND_ROWS = 32;

  private Orientation() {}

  /** The tag of an Exif block that starts here. A block that cannot be read says nothing. */
  static int ofExif(FileInput in) {
    try {
      return (int) TiffDirectory.first(in).number(TiffTag.ORIENTATION, UPRIGHT);
    } catch (IOException e) {
      return UPRIGHT;
    } finally {
      in.setByteOrder(ByteOrder.BIG_ENDIAN);
    }
  }

  static GreyImage upright(GreyImage stored, int tag) {
    if (isUpright(tag)) {
      return stored;
    }
    boolean transposed = tag >= 5;
    boolean flipX = tag == 2 || tag == 3 || tag == 7 || tag == 8;
    boolean flipY = tag == 3 || tag == 4 || tag == 6 || tag == 7;
    int width = stored.width();
    int height = stored.height();
    short[] samples = new short[width * height];
    // In bands, so that both sides of a transposition stay in the cache.
    for (int top = 0; top < height; top += BAND_ROWS) {
      for (int x = 0; x < width; x++) {
        int across = flipX ? width - 1 - x : x;
        for (int y = top; y < Math.min(height, top + BAND_ROWS); y++) {
          int down = flipY ? height - 1 - y : y;
          samples[transposed ? across * height + down : down * width + across] =
              (short) stored.at(x, y);
        }
      }
    }
    return transposed
        ? new GreyImage(
            height,
            width,
            stored.bits(),
            samples,
            stored.resolution().map(r -> new Resolution(r.yDpi(), r.xDpi())))
        : new GreyImage(width, height, stored.bits(), samples, stored.resolution());
  }

  /** A tag that does not exist turns nothing. */
  static boolean isUpright(int tag) {
    return tag <= UPRIGHT || tag > 8;
  }
}

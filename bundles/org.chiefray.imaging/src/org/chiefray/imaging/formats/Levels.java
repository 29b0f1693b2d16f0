package org.chiefray.imaging.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.chiefray.api.GreyImage;

/** Turns stored values into the grey levels of a {@link GreyImage}. */
final class Levels {
  private Levels() {}

  /** ITU-R BT.601, as in JPEG and OpenCV. Equal channels give the same value back. */
  static int luma(int red, int green, int blue) {
    return (299 * red + 587 * green + 114 * blue + 500) / 1000;
  }

  /** The level of each value from zero to the maximum. */
  static short[] ramp(int maximum, boolean zeroIsWhite) {
    short[] levels = new short[maximum + 1];
    for (int value = 0; value <= maximum; value++) {
      long light = zeroIsWhite ? maximum - value : value;
      levels[value] = (short) ((light * GreyImage.FULL_SCALE + maximum / 2) / maximum);
    }
    return levels;
  }

  /** The level of a colour with 8 bits a channel. */
  static short ofColour(int red, int green, int blue) {
    return (short) (257 * luma(red, green, blue));
  }

  /** Reads so many values of 1 to 16 bits. Only those of 16 bits have a byte order. */
  static void unpack(byte[] row, int bits, ByteOrder order, int[] values, int count) {
    if (bits == 8) {
      for (int i = 0; i < count; i++) {
        values[i] = row[i] & 0xFF;
      }
    } else if (bits == 16) {
      ByteBuffer words = ByteBuffer.wrap(row).order(order);
      for (int i = 0; i < count; i++) {
        values[i] = words.getChar(2 * i);
      }
    } else {
      int held = 0;
      int heldBits = 0;
      int next = 0;
      for (int i = 0; i < count; i++) {
        for (; heldBits < bits; heldBits += 8) {
          held = held << 8 | row[next++] & 0xFF;
        }
        heldBits -= bits;
        values[i] = held >> heldBits & (1 << bits) - 1;
      }
    }
  }

  /** Writes the levels of a row whose pixels have {@code step} values, grey or RGB first. */
  static void store(
      int[] values, int step, boolean rgb, short[] levels, short[] out, int start, int count) {
    for (int x = 0; x < count; x++) {
      int i = x * step;
      out[start + x] = levels[rgb ? luma(values[i], values[i + 1], values[i + 2]) : values[i]];
    }
  }
}

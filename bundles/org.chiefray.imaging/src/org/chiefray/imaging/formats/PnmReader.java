package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Optional;
import org.chiefray.api.GreyImage;

/** Reads PBM, PGM and PPM. They have no compression, and OpenCV ignores their maximum value. */
final class PnmReader {
  private static final long TOO_LARGE = 1_000_000_000_000L;

  private PnmReader() {}

  static GreyImage read(FileInput in) throws IOException {
    int kind = in.readText(2).charAt(1) - '1';
    boolean plain = kind < 3;
    boolean bitmap = kind % 3 == 0;
    int channels = kind % 3 == 2 ? 3 : 1;
    long width = number(in);
    long height = number(in);
    SizeLimits.check(width, height);
    long maximum = bitmap ? 1 : number(in);
    if (maximum < 1 || maximum > GreyImage.FULL_SCALE) {
      throw ImageFault.damaged("its header gives a maximum value of " + maximum);
    }
    int storedBits = bitmap ? 1 : maximum > 255 ? 16 : 8;
    int[] values = new int[(int) width * channels];
    byte[] row = new byte[(values.length * storedBits + 7) / 8];
    long leastBytes = height * (plain ? values.length : row.length);
    if (in.remaining() < leastBytes) {
      throw new EOFException();
    }
    if (!plain && in.remaining() == leastBytes + 1) {
      skipLineFeedAfterReturn(in);
    }
    short[] levels = Levels.ramp((int) maximum, bitmap);
    short[] samples = new short[(int) (width * height)];
    for (int start = 0; start < samples.length; start += (int) width) {
      if (plain) {
        for (int i = 0; i < values.length; i++) {
          values[i] = (int) Math.min(maximum + 1, bitmap ? firstDigit(in) : number(in));
        }
      } else {
        in.readFully(row);
        Levels.unpack(row, storedBits, ByteOrder.BIG_ENDIAN, values, values.length);
      }
      for (int value : values) {
        if (value > maximum) {
          throw ImageFault.damaged("it has values above its stated maximum of " + maximum);
        }
      }
      Levels.store(values, channels, channels == 3, levels, samples, start, (int) width);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(maximum);
    return new GreyImage((int) width, (int) height, bits, samples, Optional.empty());
  }

  /** One space ends the header, but Windows programs end lines with two characters. */
  private static void skipLineFeedAfterReturn(FileInput in) throws IOException {
    long start = in.getStreamPosition();
    in.seek(start - 1);
    if (!in.readText(2).equals("\r\n")) {
      in.seek(start);
    }
  }

  /** Also takes the one character that ends the number. */
  private static long number(FileInput in) throws IOException {
    long number = firstDigit(in);
    int next = in.read();
    for (; next >= '0' && next <= '9'; next = in.read()) {
      number = Math.min(TOO_LARGE, number * 10 + next - '0');
    }
    if (next == '#') {
      in.readLine();
    }
    return number;
  }

  private static int firstDigit(FileInput in) throws IOException {
    int next = in.readUnsignedByte();
    for (; next == '#' || Character.isWhitespace(next); next = in.readUnsignedByte()) {
      if (next == '#') {
        in.readLine();
      }
    }
    if (next < '0' || next > '9') {
      throw ImageFault.damaged("it has text where a number belongs");
    }
    return next - '0';
  }
}

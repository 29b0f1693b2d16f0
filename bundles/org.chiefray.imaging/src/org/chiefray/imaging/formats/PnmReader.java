package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.Row;
import org.chiefray.imaging.RowSink;

/** Reads PBM, PGM and PPM. They have no compression, and OpenCV ignores their maximum value. */
final class PnmReader {
  private static final long TOO_LARGE = 1_000_000_000_000L;

  private PnmReader() {}

  /** If the frame is wanted whole, the limits are lower. */
  static void read(FileInput in, RowSink sink, boolean whole) throws IOException {
    int kind = in.readText(2).charAt(1) - '1';
    boolean plain = kind < 3;
    boolean bitmap = kind % 3 == 0;
    int channels = kind % 3 == 2 ? 3 : 1;
    long width = number(in);
    long height = number(in);
    SizeLimits.check(width, height, whole);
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
    int bits = Long.SIZE - Long.numberOfLeadingZeros(maximum);
    sink.start(new Header((int) width, (int) height, bits, Optional.empty(), true));
    if (!plain && !bitmap) {
      readRaw(
          in,
          sink,
          (int) height,
          row,
          new RawRows((int) width, channels, storedBits, (int) maximum));
      return;
    }
    short[] levels = Levels.ramp((int) maximum, bitmap);
    short[] samples = new short[(int) width];
    for (int y = 0; y < height; y++) {
      if (plain) {
        for (int i = 0; i < values.length; i++) {
          values[i] = (int) Math.min(maximum + 1, bitmap ? firstDigit(in) : number(in));
        }
      } else {
        in.readFully(row);
        Levels.unpack(row, storedBits, ByteOrder.BIG_ENDIAN, values, values.length);
      }
      if (Arrays.stream(values).anyMatch(value -> value > maximum)) {
        throw aboveMaximum();
      }
      Levels.store(values, channels, channels == 3, levels, samples, 0, samples.length);
      if (sink.wants(y)) {
        sink.row(y, Row.of(samples, 0));
      }
    }
  }

  private static void readRaw(FileInput in, RowSink sink, int height, byte[] row, RawRows rows)
      throws IOException {
    long start = in.getStreamPosition();
    for (int y = 0; y < height; y++) {
      if (sink.wants(y)) {
        in.seek(start + (long) y * row.length);
        in.readFully(row);
        if (!rows.isInRange(row)) {
          throw aboveMaximum();
        }
        sink.row(y, rows.of(row, 0));
      }
    }
  }

  private static ImageFault aboveMaximum() {
    return ImageFault.damaged("it has values above its stated maximum");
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

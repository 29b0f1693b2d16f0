package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** The fields of one page of TIFF or BigTIFF, or of an Exif block. Values are read on demand. */
final class TiffDirectory {
  private static final int MAX_VALUES = 1 << 22;
  private static final int RATIONAL = 5;
  private static final Map<Integer, Integer> BYTES_BY_TYPE =
      Map.of(1, 1, 3, 2, 4, 4, RATIONAL, 8, 7, 1, 8, 2, 9, 4, 16, 8);

  private static final Field ABSENT = new Field(0, 0, 0);

  private record Field(int type, long count, long position) {}

  private final FileInput in;
  private final long origin;
  private final int offsetBytes;
  private final Map<Integer, Field> fields = new HashMap<>();
  private final long nextOffset;

  private TiffDirectory(FileInput in, long origin, int offsetBytes, long offset)
      throws IOException {
    this.in = in;
    this.origin = origin;
    this.offsetBytes = offsetBytes;
    if (offset == 0) {
      throw new EOFException();
    }
    seek(offset);
    long count = Math.min(1 << 16, unsigned(offsetBytes == 8 ? 8 : 2));
    for (int i = 0; i < count; i++) {
      int code = in.readUnsignedShort();
      int type = in.readUnsignedShort();
      long values = unsigned(offsetBytes);
      long here = in.getStreamPosition() - origin;
      long elsewhere = unsigned(offsetBytes);
      int bytes = BYTES_BY_TYPE.getOrDefault(type, 0);
      if (bytes > 0 && values > 0) {
        fields.put(code, new Field(type, values, values <= offsetBytes / bytes ? here : elsewhere));
      }
    }
    nextOffset = unsigned(offsetBytes);
  }

  /** The first directory of the TIFF structure that starts here. Sets the input's byte order. */
  static TiffDirectory first(FileInput in) throws IOException {
    long origin = in.getStreamPosition();
    in.setByteOrder(in.readText(2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (in.readUnsignedShort() == '+') {
      in.skipBytes(4);
      return new TiffDirectory(in, origin, 8, in.readLong());
    }
    return new TiffDirectory(in, origin, 4, in.readUnsignedInt());
  }

  /** Where the next directory is; zero after the last. */
  long nextOffset() {
    return nextOffset;
  }

  TiffDirectory next() throws IOException {
    return new TiffDirectory(in, origin, offsetBytes, nextOffset);
  }

  boolean isBig() {
    return offsetBytes == 8;
  }

  boolean has(TiffTag tag) {
    return fields.containsKey(tag.code());
  }

  long number(TiffTag tag, long absent) throws IOException {
    return has(tag) ? numbers(tag)[0] : absent;
  }

  /** Zero if it is absent. */
  double fraction(TiffTag tag) throws IOException {
    Field field = fields.getOrDefault(tag.code(), ABSENT);
    if (field.type != RATIONAL) {
      return number(tag, 0);
    }
    seek(field.position);
    return (double) in.readUnsignedInt() / in.readUnsignedInt();
  }

  /** Empty if it is absent. */
  long[] numbers(TiffTag tag) throws IOException {
    Field field = fields.getOrDefault(tag.code(), ABSENT);
    if (field.count > Math.min(MAX_VALUES, in.length())) {
      throw ImageFault.damaged("a field of its header is longer than it can be");
    }
    seek(field.position);
    int bytes = BYTES_BY_TYPE.getOrDefault(field.type, 0);
    long[] numbers = new long[(int) field.count];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = unsigned(bytes);
    }
    return numbers;
  }

  private void seek(long offset) throws IOException {
    if (offset < 0 || offset >= in.length() - origin) {
      throw new EOFException();
    }
    in.seek(origin + offset);
  }

  private long unsigned(int bytes) throws IOException {
    return switch (bytes) {
      case 1 -> in.readUnsignedByte();
      case 2 -> in.readUnsignedShort();
      case 4 -> in.readUnsignedInt();
      default -> in.readLong() & Long.MAX_VALUE;
    };
  }
}

package org.chiefray.imaging.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.opencv.core.Mat;

/**
 * Some LZW or PackBits blocks, decompressed by the libtiff inside OpenCV. They are handed over as a
 * small TIFF that claims plain 16-bit grey, the one kind that OpenCV both returns byte for byte and
 * refuses when it is damaged.
 */
final class LibTiffBand implements AutoCloseable {
  /** The size to aim at: large enough to be worth a call, small beside a frame. */
  static final int BYTES = 1 << 20;

  private static final int FIELDS = 8;
  private static final int LISTS_AT = 8 + 2 + 12 * FIELDS + 4;
  private static final short LONG = 4;

  private final Mat decoded;
  private final short[] words;
  private int nextRow;

  LibTiffBand(List<byte[]> blocks, int compression, TiffLayout layout, int rows) throws ImageFault {
    int bytesPerRow = layout.bytesPerRow();
    words = new short[bytesPerRow / 2];
    if (bytesPerRow % 2 == 0) {
      decoded = decode(blocks, compression, layout, rows, 16);
    } else {
      // Words cannot hold such rows, so they serve only to find damage.
      if (bytesPerRow > 1) {
        decode(blocks, compression, layout, rows, 16).release();
      }
      decoded = decode(blocks, compression, layout, rows, 8);
    }
  }

  void nextRow(byte[] row) {
    if (row.length % 2 == 0) {
      decoded.get(nextRow++, 0, words);
      ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(words);
    } else {
      decoded.get(nextRow++, 0, row);
    }
  }

  @Override
  public void close() {
    decoded.release();
  }

  private static Mat decode(
      List<byte[]> blocks, int compression, TiffLayout layout, int rows, int bits)
      throws ImageFault {
    int count = blocks.size();
    int dataAt = LISTS_AT + 8 * count;
    ByteBuffer header = ByteBuffer.allocate(dataAt).order(ByteOrder.LITTLE_ENDIAN);
    header.put("II*\0".getBytes(StandardCharsets.US_ASCII)).putInt(8).putShort((short) FIELDS);
    field(header, TiffTag.WIDTH, 1, layout.bytesPerRow() * 8 / bits);
    field(header, TiffTag.HEIGHT, 1, rows);
    field(header, TiffTag.BITS, 1, bits);
    field(header, TiffTag.COMPRESSION, 1, compression);
    field(header, TiffTag.PHOTOMETRIC, 1, 1);
    field(header, TiffTag.STRIP_OFFSETS, count, count == 1 ? dataAt : LISTS_AT);
    field(header, TiffTag.ROWS_PER_STRIP, 1, layout.blockHeight());
    field(
        header,
        TiffTag.STRIP_BYTES,
        count,
        count == 1 ? blocks.get(0).length : LISTS_AT + 4 * count);
    Mat file = OpenCvCodecs.bytes(dataAt + blocks.stream().mapToLong(block -> block.length).sum());
    try {
      int at = dataAt;
      for (int i = 0; i < count; i++) {
        byte[] block = blocks.get(i);
        header.putInt(LISTS_AT + 4 * i, at).putInt(LISTS_AT + 4 * (count + i), block.length);
        file.put(0, at, block);
        at += block.length;
      }
      file.put(0, 0, header.array());
      return OpenCvCodecs.decode(file, at);
    } finally {
      file.release();
    }
  }

  private static void field(ByteBuffer header, TiffTag tag, int count, int value) {
    header.putShort((short) tag.code()).putShort(LONG).putInt(count).putInt(value);
  }
}

package org.chiefray.imaging.formats;

import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.RowSink;

/** Hands out the rows of a PNG one by one, which neither OpenCV nor the JDK can. */
final class PngRows {
  private static final int BLOCK_BYTES = 1 << 18;

  private final PngLayout png;
  private final RowSink sink;
  private final int step;
  private final int length;
  private final RawRows rows;

  private PngRows(PngLayout png, RowSink sink) {
    this.png = png;
    this.sink = sink;
    step = png.channels() * png.bits() / 8;
    length = png.width() * step;
    rows = new RawRows(png.width(), png.channels(), png.bits(), (1 << png.bits()) - 1);
  }

  static void read(FileInput in, RowSink sink) throws IOException {
    PngLayout png = PngLayout.of(in, false);
    if (!png.streams()) {
      sink.take(PngReader.read(in));
      return;
    }
    sink.start(new Header(png.width(), png.height(), png.bits(), png.resolution(), true));
    PngRows reader = new PngRows(png, sink);
    if (!reader.atOnce(in)) {
      reader.byRow(new PngData(in));
    }
  }

  /** False if that cannot be done now. */
  private boolean atOnce(FileInput in) throws IOException {
    long rawBytes = (length + 1L) * png.height();
    try (BulkInflater inflater = new BulkInflater(png.dataBytes(), rawBytes)) {
      if (!inflater.isReady()) {
        return false;
      }
      new PngData(in).read(inflater.buffer(), (int) png.dataBytes());
      if (!inflater.inflate()) {
        return false;
      }
      byte[] raw = inflater.buffer();
      for (int y = 0, start = (int) png.dataBytes() + 1;
          y < png.height();
          y++, start += length + 1) {
        hand(y, raw, start, y == 0 ? new byte[length] : raw, y == 0 ? 0 : start - length - 1);
      }
      return true;
    }
  }

  private void byRow(PngData data) throws IOException {
    Inflater inflater = new Inflater();
    byte[] block = new byte[BLOCK_BYTES];
    byte[][] two = new byte[2][length + 1];
    try {
      for (int y = 0; y < png.height(); y++) {
        if (fill(two[y & 1], inflater, data, block) <= length) {
          throw ImageFault.damaged("its compressed data are wrong or incomplete");
        }
        hand(y, two[y & 1], 1, two[~y & 1], 1);
      }
      // The last checksums lie beyond the last row.
      fill(two[0], inflater, data, block);
      for (int count = 1; count > 0; ) {
        count = data.read(block, block.length);
      }
    } catch (DataFormatException e) {
      throw ImageFault.damaged("its compressed data are wrong");
    } finally {
      inflater.end();
    }
  }

  private static int fill(byte[] row, Inflater inflater, PngData data, byte[] block)
      throws IOException, DataFormatException {
    int done = inflater.inflate(row);
    while (done < row.length && !inflater.finished() && inflater.needsInput()) {
      int count = data.read(block, block.length);
      if (count == 0) {
        break;
      }
      inflater.setInput(block, 0, count);
      done += inflater.inflate(row, done, row.length - done);
    }
    return done;
  }

  private void hand(int y, byte[] row, int start, byte[] above, int aboveStart) throws ImageFault {
    PngFilters.undo(row, start, above, aboveStart, length, step);
    if (sink.wants(y)) {
      sink.row(y, rows.of(row, start));
    }
  }
}

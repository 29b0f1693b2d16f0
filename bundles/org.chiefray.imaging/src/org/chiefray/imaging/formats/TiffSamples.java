package org.chiefray.imaging.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Resolution;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.Row;
import org.chiefray.imaging.RowSink;

/**
 * Gives the bytes of a TIFF page their meaning. OpenCV would not invert 16-bit min-is-white, read 2
 * or 4 bits or keep 16-bit planes apart, and it pads damaged 8-bit data without a word.
 */
final class TiffSamples {
  private static final int MIN_IS_WHITE = 0;
  private static final int RGB = 2;
  private static final int PALETTE = 3;

  private final FileInput in;
  private final TiffDirectory page;
  private final TiffLayout layout;
  private final long colour;
  private final boolean differenced;

  TiffSamples(FileInput in, TiffDirectory page, TiffLayout layout) throws IOException {
    this.in = in;
    this.page = page;
    this.layout = layout;
    colour = page.number(TiffTag.PHOTOMETRIC, layout.channels() >= 3 ? RGB : 1);
    differenced = TiffBlocks.takesPredictor(page) && page.number(TiffTag.PREDICTOR, 1) == 2;
    if (colour == RGB && layout.channels() < 3) {
      throw ImageFault.damaged("it claims RGB with too few channels");
    }
  }

  void read(Optional<Resolution> resolution, RowSink sink) throws IOException {
    short[] levels =
        colour == PALETTE
            ? palette()
            : Levels.ramp((1 << layout.bits()) - 1, colour == MIN_IS_WHITE);
    List<TiffBlocks> planes = new ArrayList<>();
    try {
      for (int plane = 0; plane < (colour == RGB && layout.planes() > 1 ? 3 : 1); plane++) {
        planes.add(new TiffBlocks(in, page, layout, plane));
      }
      int bits = colour == PALETTE ? 8 : layout.bits();
      sink.start(new Header(layout.width(), layout.height(), bits, resolution, true));
      stream(planes, levels, sink);
    } finally {
      planes.forEach(TiffBlocks::close);
    }
  }

  private void stream(List<TiffBlocks> planes, short[] levels, RowSink sink) throws IOException {
    // A row is whole only once the last tile across has been read.
    int bandRows = layout.blocksAcross() == 1 ? 1 : layout.blockHeight();
    short[] band = new short[layout.width() * bandRows];
    byte[] bytes = new byte[layout.bytesPerRow()];
    int[][] values = new int[planes.size()][layout.valuesPerRow()];
    int step = layout.channels() / layout.planes();
    for (int block = 0; block < layout.blocksPerPlane(); block++) {
      int left = layout.left(block);
      int count = Math.min(layout.blockWidth(), layout.width() - left);
      int bottom = layout.top(block) + layout.storedRows(block);
      for (int y = layout.top(block); y < bottom; y++) {
        boolean wanted = y < layout.height() && sink.wants(y);
        for (int plane = 0; plane < values.length; plane++) {
          planes.get(plane).nextRow(bytes);
          if (wanted) {
            unpack(bytes, values[plane], step);
          }
        }
        if (wanted) {
          for (int x = 0; values.length > 1 && x < count; x++) {
            values[0][x] = Levels.luma(values[0][x], values[1][x], values[2][x]);
          }
          int start = y % bandRows * layout.width();
          Levels.store(
              values[0], step, colour == RGB && step > 1, levels, band, start + left, count);
          if (left + count == layout.width()) {
            sink.row(y, Row.of(band, start));
          }
        }
      }
    }
  }

  private void unpack(byte[] bytes, int[] values, int step) {
    Levels.unpack(bytes, layout.bits(), in.getByteOrder(), values, values.length);
    int mask = (1 << layout.bits()) - 1;
    for (int channel = 0; differenced && channel < step; channel++) {
      int sum = 0;
      for (int i = channel; i < values.length; i += step) {
        sum += values[i];
        values[i] = sum & mask;
      }
    }
  }

  private short[] palette() throws IOException {
    long[] map = page.numbers(TiffTag.PALETTE);
    short[] levels = new short[1 << layout.bits()];
    if (map.length != 3 * levels.length) {
      throw ImageFault.damaged("its palette has the wrong size");
    }
    // Some old programs wrote 8-bit colours into the 16-bit fields.
    int shift = Arrays.stream(map).allMatch(value -> value < 256) ? 0 : 8;
    for (int i = 0; i < levels.length; i++) {
      levels[i] =
          Levels.ofColour(
              (int) map[i] >> shift,
              (int) map[levels.length + i] >> shift,
              (int) map[2 * levels.length + i] >> shift);
    }
    return levels;
  }
}

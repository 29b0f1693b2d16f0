package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;

/**
 * Where a TIFF page keeps its samples: in blocks, which are strips or tiles, plane after plane.
 *
 * @param planes one, or one for each channel
 */
record TiffLayout(
    int width,
    int height,
    int bits,
    int channels,
    int planes,
    boolean tiled,
    int blockWidth,
    int blockHeight,
    long[] offsets,
    long[] byteCounts) {
  private static final int MAX_CHANNELS = 8;

  /** Fails unless the file holds every block. */
  static TiffLayout of(TiffDirectory page, long fileBytes) throws IOException {
    long width = page.number(TiffTag.WIDTH, 0);
    long height = page.number(TiffTag.HEIGHT, 0);
    long channels = page.number(TiffTag.CHANNELS, 1);
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw ImageFault.unsupported("a TIFF with " + channels + " channels");
    }
    boolean tiled = page.has(TiffTag.TILE_WIDTH);
    long blockWidth = page.number(TiffTag.TILE_WIDTH, width);
    long stripRows = Math.min(height, page.number(TiffTag.ROWS_PER_STRIP, height));
    long blockHeight = tiled ? page.number(TiffTag.TILE_HEIGHT, 0) : stripRows;
    // A row of tiles is held in memory, whereas a strip is read row by row.
    SizeLimits.check(tiled ? Math.max(width, blockWidth) : width, blockHeight, tiled);
    SizeLimits.check(blockWidth, 1);
    boolean tileTags = page.has(TiffTag.TILE_OFFSETS);
    TiffLayout layout =
        new TiffLayout(
            (int) width,
            (int) height,
            (int) page.number(TiffTag.BITS, 1),
            (int) channels,
            page.number(TiffTag.PLANAR, 1) == 2 ? (int) channels : 1,
            tiled,
            (int) blockWidth,
            (int) blockHeight,
            page.numbers(tileTags ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS),
            page.numbers(tileTags ? TiffTag.TILE_BYTES : TiffTag.STRIP_BYTES));
    layout.checkBlocks(fileBytes);
    return layout;
  }

  int blocksAcross() {
    return (width + blockWidth - 1) / blockWidth;
  }

  int blocksPerPlane() {
    return blocksAcross() * ((height + blockHeight - 1) / blockHeight);
  }

  int valuesPerRow() {
    return blockWidth * channels / planes;
  }

  int bytesPerRow() {
    return (valuesPerRow() * bits + 7) / 8;
  }

  int left(int block) {
    return block % blocksAcross() * blockWidth;
  }

  int top(int block) {
    return block % blocksPerPlane() / blocksAcross() * blockHeight;
  }

  /** Tiles are padded to their full size; the last strip is not. */
  int storedRows(int block) {
    return tiled ? blockHeight : Math.min(blockHeight, height - top(block));
  }

  private void checkBlocks(long fileBytes) throws IOException {
    long blocks = (long) blocksPerPlane() * planes;
    if (Math.min(offsets.length, byteCounts.length) < blocks) {
      throw ImageFault.damaged("its header lists too few strips for its size");
    }
    for (int i = 0; i < blocks; i++) {
      if (offsets[i] == 0 || byteCounts[i] == 0 || byteCounts[i] > fileBytes - offsets[i]) {
        throw new EOFException();
      }
    }
  }
}

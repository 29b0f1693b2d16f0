package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The decompressed rows of one plane of a TIFF page, block after block. */
final class TiffBlocks implements AutoCloseable {
  private static final long NONE = 1;
  private static final long LZW = 5;
  private static final long PACK_BITS = 32773;
  private static final Set<Long> DEFLATE = Set.of(8L, 32946L);
  static final Set<Long> COMPRESSIONS = Set.of(NONE, LZW, PACK_BITS, 8L, 32946L);

  private final FileInput in;
  private final TiffLayout layout;
  private final long compression;
  private final boolean bitsReversed;
  private final int endBlock;
  private final Inflater inflater = new Inflater();
  private Optional<LibTiffBand> band = Optional.empty();
  private int nextBlock;
  private int rowsLeft;
  private long position;

  TiffBlocks(FileInput in, TiffDirectory page, TiffLayout layout, int plane) throws IOException {
    this.in = in;
    this.layout = layout;
    compression = page.number(TiffTag.COMPRESSION, NONE);
    bitsReversed = page.number(TiffTag.FILL_ORDER, 1) == 2;
    nextBlock = plane * layout.blocksPerPlane();
    endBlock = nextBlock + layout.blocksPerPlane();
    for (int block = nextBlock; compression == NONE && block < endBlock; block++) {
      if (layout.byteCounts()[block] < (long) layout.storedRows(block) * layout.bytesPerRow()) {
        throw new EOFException();
      }
    }
  }

  static boolean takesPredictor(TiffDirectory page) throws IOException {
    long compression = page.number(TiffTag.COMPRESSION, NONE);
    return compression == LZW || DEFLATE.contains(compression);
  }

  void nextRow(byte[] row) throws IOException {
    if (rowsLeft == 0) {
      advance();
    }
    rowsLeft--;
    if (compression == NONE) {
      in.seek(position);
      in.readFully(row);
      position += row.length;
      inBitOrder(row);
    } else if (band.isPresent()) {
      band.get().nextRow(row);
    } else {
      inflate(row);
    }
  }

  @Override
  public void close() {
    inflater.end();
    band.ifPresent(LibTiffBand::close);
  }

  private void advance() throws IOException {
    if (compression == NONE) {
      position = layout.offsets()[nextBlock];
      rowsLeft = layout.storedRows(nextBlock++);
    } else if (DEFLATE.contains(compression)) {
      inflater.reset();
      inflater.setInput(takeBlock());
    } else {
      List<byte[]> blocks = new ArrayList<>();
      while (nextBlock < endBlock && (long) rowsLeft * layout.bytesPerRow() < LibTiffBand.BYTES) {
        blocks.add(takeBlock());
      }
      band.ifPresent(LibTiffBand::close);
      band = Optional.of(new LibTiffBand(blocks, (int) compression, layout, rowsLeft));
    }
  }

  private byte[] takeBlock() throws IOException {
    rowsLeft += layout.storedRows(nextBlock);
    in.seek(layout.offsets()[nextBlock]);
    return inBitOrder(in.readBytes(layout.byteCounts()[nextBlock++]));
  }

  private byte[] inBitOrder(byte[] bytes) {
    for (int i = 0; bitsReversed && i < bytes.length; i++) {
      bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
    }
    return bytes;
  }

  private void inflate(byte[] row) throws ImageFault {
    try {
      boolean whole = inflater.inflate(row) == row.length;
      if (whole && rowsLeft == 0) {
        // Read on through any padding, since the checksum is at the very end.
        byte[] padding = new byte[row.length];
        for (int i = 0; i < layout.blockHeight() && !inflater.finished(); i++) {
          inflater.inflate(padding);
        }
        whole = inflater.finished();
      }
      if (!whole) {
        throw ImageFault.damaged("its compressed data are wrong or incomplete");
      }
    } catch (DataFormatException e) {
      throw ImageFault.damaged("its compressed data are wrong");
    }
  }
}

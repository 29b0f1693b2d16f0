package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.Resolution;

/**
 * What a PNG's chunks say, apart from the picture itself.
 *
 * @param dataBytes the length of all IDAT chunks' data
 */
record PngLayout(
    int width,
    int height,
    int bits,
    int colourType,
    boolean interlaced,
    Optional<Resolution> resolution,
    int orientation,
    long dataBytes) {
  static final int SIGNATURE_BYTES = 8;
  private static final int PALETTE = 3;
  private static final int MAX_DEFLATE_RATIO = 1032;
  private static final Map<Integer, Set<Integer>> DEPTHS_BY_COLOUR_TYPE =
      Map.of(
          0,
          Set.of(1, 2, 4, 8, 16),
          2,
          Set.of(8, 16),
          PALETTE,
          Set.of(1, 2, 4, 8),
          4,
          Set.of(8, 16),
          6,
          Set.of(8, 16));

  /**
   * Fails unless the file holds every chunk.
   *
   * @param whole whether the frame must fit in memory
   */
  static PngLayout of(FileInput in, boolean whole) throws IOException {
    in.seek(SIGNATURE_BYTES);
    if (in.readInt() != 13 || !in.readText(4).equals("IHDR")) {
      throw ImageFault.damaged("it has no header");
    }
    long width = in.readUnsignedInt();
    long height = in.readUnsignedInt();
    SizeLimits.check(width, height, whole);
    int bits = in.readUnsignedByte();
    int colourType = in.readUnsignedByte();
    if (!DEPTHS_BY_COLOUR_TYPE.getOrDefault(colourType, Set.of()).contains(bits)
        || in.readUnsignedShort() != 0) {
      throw ImageFault.damaged("its header gives a kind of PNG that does not exist");
    }
    boolean interlaced = in.readUnsignedByte() != 0;
    Optional<Resolution> resolution = Optional.empty();
    int orientation = Orientation.UPRIGHT;
    long dataBytes = 0;
    String type = "";
    for (long start = SIGNATURE_BYTES; !type.equals("IEND"); ) {
      in.seek(start);
      long length = in.readUnsignedInt();
      type = in.readText(4);
      if (length + 4 > in.remaining()) {
        throw new EOFException();
      }
      if (type.equals("eXIf")) {
        orientation = Orientation.ofExif(in);
      } else if (type.equals("pHYs") && length == 9) {
        Optional<Resolution> stated = Densities.of(in.readInt(), in.readInt(), Densities.PER_METRE);
        resolution = in.read() == 1 ? stated : Optional.empty();
      }
      dataBytes += type.equals("IDAT") ? length : 0;
      start += 12 + length;
    }
    if (width * height * bits / 8 > dataBytes * MAX_DEFLATE_RATIO) {
      throw new EOFException();
    }
    return new PngLayout(
        (int) width,
        (int) height,
        bits,
        colourType,
        interlaced,
        resolution,
        orientation,
        dataBytes);
  }

  /** The depth of the grey levels. */
  int greyBits() {
    return colourType == PALETTE ? 8 : bits;
  }

  /** True of what scanners write: whole bytes of grey or colour, stored from top to bottom. */
  boolean streams() {
    return bits >= 8 && colourType != PALETTE && !interlaced && Orientation.isUpright(orientation);
  }

  boolean isRgb() {
    return (colourType & 2) != 0;
  }

  /** Of a picture without a palette. */
  int channels() {
    return (isRgb() ? 3 : 1) + (colourType & 4) / 4;
  }
}

package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.chiefray.imaging.Mats;
import org.opencv.core.Mat;

/**
 * Reads PNG with OpenCV. Its libpng complains on standard error and applies gamma to colour, so it
 * is given only the chunks that hold the picture, and only once their checksums are right.
 */
final class PngReader {
  private static final int SIGNATURE_BYTES = 8;
  private static final int MAX_DEFLATE_RATIO = 1032;
  private static final Set<String> PICTURE = Set.of("IHDR", "PLTE", "IDAT", "IEND");
  private static final Map<Integer, Set<Integer>> DEPTHS_BY_COLOUR_TYPE =
      Map.of(
          0, Set.of(1, 2, 4, 8, 16),
          2, Set.of(8, 16),
          3, Set.of(1, 2, 4, 8),
          4, Set.of(8, 16),
          6, Set.of(8, 16));

  private final FileInput in;
  private final Mat kept;
  private final byte[] block = new byte[1 << 16];
  private int keptBytes;
  private Optional<Resolution> resolution = Optional.empty();
  private int orientation = Orientation.UPRIGHT;

  private PngReader(FileInput in, Mat kept) {
    this.in = in;
    this.kept = kept;
  }

  static GreyImage read(FileInput in) throws IOException {
    int bits = checkHeader(in);
    PngReader reader = new PngReader(in, OpenCvCodecs.bytes(in.length()));
    Mat grey = new Mat();
    GreyImage stored;
    try {
      reader.keepPicture();
      grey = OpenCvCodecs.decode(reader.kept, reader.keptBytes);
      reader.kept.release();
      stored = Mats.toGrey(grey, bits, reader.resolution);
    } finally {
      reader.kept.release();
      grey.release();
    }
    return Orientation.upright(stored, reader.orientation);
  }

  /** Returns the depth of the grey levels. */
  private static int checkHeader(FileInput in) throws IOException {
    in.seek(SIGNATURE_BYTES);
    if (in.readInt() != 13 || !in.readText(4).equals("IHDR")) {
      throw ImageFault.damaged("it has no header");
    }
    long width = in.readUnsignedInt();
    long height = in.readUnsignedInt();
    SizeLimits.check(width, height);
    int bits = in.readUnsignedByte();
    int colourType = in.readUnsignedByte();
    if (!DEPTHS_BY_COLOUR_TYPE.getOrDefault(colourType, Set.of()).contains(bits)) {
      throw ImageFault.damaged("its header gives a kind of PNG that does not exist");
    }
    if (width * height * bits / 8 > in.length() * MAX_DEFLATE_RATIO) {
      throw new EOFException();
    }
    return colourType == 3 ? 8 : bits;
  }

  private void keepPicture() throws IOException {
    in.seek(0);
    keep(SIGNATURE_BYTES, new CRC32());
    String type;
    do {
      long start = in.getStreamPosition();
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
      int keptBefore = keptBytes;
      in.seek(start);
      keepChunk(length);
      if (!PICTURE.contains(type)) {
        keptBytes = keptBefore;
      }
    } while (!type.equals("IEND"));
  }

  private void keepChunk(long length) throws IOException {
    CRC32 crc = new CRC32();
    keep(4, crc);
    crc.reset();
    keep(4 + length, crc);
    int computed = (int) crc.getValue();
    keep(4, crc);
    if (ByteBuffer.wrap(block).getInt() != computed) {
      throw ImageFault.damaged("a checksum is wrong");
    }
  }

  private void keep(long count, CRC32 crc) throws IOException {
    for (long left = count; left > 0; left -= block.length) {
      int step = (int) Math.min(left, block.length);
      in.readFully(block, 0, step);
      crc.update(block, 0, step);
      kept.put(0, keptBytes, block, 0, step);
      keptBytes += step;
    }
  }
}

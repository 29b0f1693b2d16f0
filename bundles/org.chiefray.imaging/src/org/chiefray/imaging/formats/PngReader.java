package org.chiefray.imaging.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.CRC32;
import org.chiefray.api.GreyImage;
import org.chiefray.imaging.Mats;
import org.opencv.core.Mat;

/**
 * Reads any PNG whole, with OpenCV. Its libpng complains on standard error and applies gamma to
 * colour, so it is given only the chunks that hold the picture, and only once their checksums are
 * right.
 */
final class PngReader {
  private static final Set<String> PICTURE = Set.of("IHDR", "PLTE", "IDAT", "IEND");

  private final FileInput in;
  private final Mat kept;
  private final byte[] block = new byte[1 << 16];
  private int keptBytes;

  private PngReader(FileInput in, Mat kept) {
    this.in = in;
    this.kept = kept;
  }

  static GreyImage read(FileInput in) throws IOException {
    PngLayout png = PngLayout.of(in, true);
    PngReader reader = new PngReader(in, OpenCvCodecs.bytes(in.length()));
    Mat grey = new Mat();
    GreyImage stored;
    try {
      reader.keepPicture();
      grey = OpenCvCodecs.decode(reader.kept, reader.keptBytes);
      reader.kept.release();
      stored = Mats.toGrey(grey, png.greyBits(), png.resolution());
    } finally {
      reader.kept.release();
      grey.release();
    }
    return Orientation.upright(stored, png.orientation());
  }

  private void keepPicture() throws IOException {
    in.seek(0);
    keep(PngLayout.SIGNATURE_BYTES, new CRC32());
    String type;
    do {
      long start = in.getStreamPosition();
      long length = in.readUnsignedInt();
      type = in.readText(4);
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

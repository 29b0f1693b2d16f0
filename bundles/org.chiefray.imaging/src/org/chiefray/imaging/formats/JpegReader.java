package org.chiefray.imaging.formats;

import java.awt.image.Raster;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;

/** Reads JPEG with the JDK, which reports damage where OpenCV would fill in grey. */
final class JpegReader {
  private static final int START_OF_SCAN = 0xDA;
  private static final int JFIF = 0xE0;
  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;
  private static final int LAST_HUFFMAN_FRAME = 0xC2;
  private static final Set<Integer> FRAMES =
      Set.of(0xC0, 0xC1, 0xC2, 0xC3, 0xC5, 0xC6, 0xC7, 0xC9, 0xCA, 0xCB, 0xCD, 0xCE, 0xCF);

  private final FileInput in;
  private Optional<Resolution> resolution = Optional.empty();
  private int orientation = Orientation.UPRIGHT;
  private boolean storedAsRgb;

  private JpegReader(FileInput in) {
    this.in = in;
  }

  static GreyImage read(FileInput in) throws IOException {
    JpegReader jpeg = new JpegReader(in);
    jpeg.readSegments();
    // The raster is as stored, so the first band of the usual YCbCr is already the grey level.
    Raster raster = JdkCodecs.decode(in, "jpeg", 0, reader -> reader.readRaster(0, null));
    boolean rgb = jpeg.storedAsRgb && raster.getNumBands() == 3;
    return Orientation.upright(JdkCodecs.grey(raster, rgb, jpeg.resolution), jpeg.orientation);
  }

  private void readSegments() throws IOException {
    in.seek(2);
    for (int marker = nextMarker(); marker != START_OF_SCAN; marker = nextMarker()) {
      int length = Math.max(2, in.readUnsignedShort());
      long end = in.getStreamPosition() + length - 2;
      if (FRAMES.contains(marker)) {
        readFrame(marker);
      } else if (marker == JFIF && in.readText(5).equals("JFIF\0")) {
        in.skipBytes(2);
        int unit = in.read();
        resolution = Densities.ofUnit(in.readUnsignedShort(), in.readUnsignedShort(), unit);
      } else if (marker == EXIF && in.readText(6).startsWith("Exif\0")) {
        orientation = Orientation.ofExif(in);
      } else if (marker == ADOBE && in.readText(11).startsWith("Adobe")) {
        storedAsRgb |= in.read() == 0;
      }
      in.seek(end);
    }
  }

  private int nextMarker() throws IOException {
    int previous = 0;
    int next = in.readUnsignedByte();
    while (previous != 0xFF || next == 0xFF) {
      previous = next;
      next = in.readUnsignedByte();
    }
    return next;
  }

  private void readFrame(int marker) throws IOException {
    int bits = in.readUnsignedByte();
    int height = in.readUnsignedShort();
    SizeLimits.check(in.readUnsignedShort(), height);
    if (marker > LAST_HUFFMAN_FRAME || bits != 8) {
      throw ImageFault.unsupported("a lossless, arithmetic-coded or 12-bit JPEG");
    }
    if (in.readUnsignedByte() > 3) {
      throw ImageFault.unsupported("a CMYK JPEG");
    }
    storedAsRgb |= in.read() == 'R';
  }
}

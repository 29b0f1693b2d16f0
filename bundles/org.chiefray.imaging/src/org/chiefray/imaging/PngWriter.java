package org.chiefray.imaging;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/** Encodes grey PNG with OpenCV, and adds the resolution, which OpenCV cannot write. */
final class PngWriter {
  private static final int AFTER_HEADER = 33;
  private static final int PHYS_BYTES = 21;
  private static final double METRES_PER_INCH = 0.0254;

  private PngWriter() {}

  static byte[] encode(GreyImage image) {
    Mat mat = Mats.toMat(image);
    MatOfByte encoded = new MatOfByte();
    try {
      if (image.bits() <= 8) {
        mat.convertTo(mat, CvType.CV_8U, 1 / 257.0);
      }
      // With no parameters, OpenCV picks its fastest filter and compression.
      if (!Imgcodecs.imencode(".png", mat, encoded)) {
        throw new IllegalStateException("OpenCV could not encode " + mat);
      }
      byte[] png = encoded.toArray();
      return image.resolution().map(resolution -> with(png, resolution)).orElse(png);
    } finally {
      mat.release();
      encoded.release();
    }
  }

  private static byte[] with(byte[] png, Resolution resolution) {
    ByteBuffer out = ByteBuffer.allocate(png.length + PHYS_BYTES).put(png, 0, AFTER_HEADER);
    out.putInt(9).put("pHYs".getBytes(StandardCharsets.US_ASCII));
    out.putInt((int) Math.round(resolution.xDpi() / METRES_PER_INCH));
    out.putInt((int) Math.round(resolution.yDpi() / METRES_PER_INCH)).put((byte) 1);
    CRC32 crc = new CRC32();
    crc.update(out.array(), AFTER_HEADER + 4, PHYS_BYTES - 8);
    return out.putInt((int) crc.getValue())
        .put(png, AFTER_HEADER, png.length - AFTER_HEADER)
        .array();
  }
}

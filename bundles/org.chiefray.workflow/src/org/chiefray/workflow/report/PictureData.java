package org.chiefray.workflow.report;

import java.util.Base64;
import java.util.stream.Stream;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

/** A picture as a data address. */
final class PictureData {
  private static final int MOST_PNG_BYTES = 200_000;
  private static final int JPEG_QUALITY = 80;

  private PictureData() {}

  /** A scan's noise makes its PNG too large to mail, so a large one becomes a JPEG. */
  static String of(byte[] png) {
    boolean small = png.length <= MOST_PNG_BYTES;
    return "data:image/"
        + (small ? "png" : "jpeg")
        + ";base64,"
        + Base64.getEncoder().encodeToString(small ? png : jpeg(png));
  }

  private static byte[] jpeg(byte[] png) {
    OpenCv.load();
    MatOfByte encoded = new MatOfByte(png);
    MatOfInt quality = new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, JPEG_QUALITY);
    Mat image = Imgcodecs.imdecode(encoded, Imgcodecs.IMREAD_COLOR);
    try {
      Imgcodecs.imencode(".jpg", image, encoded, quality);
      return encoded.toArray();
    } finally {
      Stream.of(encoded, quality, image).forEach(Mat::release);
    }
  }
}

package org.chiefray.imaging.formats;

import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;

/** Runs OpenCV's decoders on bytes, since it cannot open every file name on every system. */
final class OpenCvCodecs {
  private OpenCvCodecs() {}

  /** Room for an encoded file outside the heap. The caller releases it. */
  static Mat bytes(long count) throws ImageFault {
    if (count > Integer.MAX_VALUE) {
      throw new ImageFault(
          "has over 2 GB of compressed data in one piece, which is past the limit",
          "Save it as TIFF without compression.");
    }
    OpenCv.load();
    try {
      return new Mat(1, (int) count, CvType.CV_8UC1);
    } catch (CvException e) {
      throw outOfMemory();
    }
  }

  /** The first bytes decoded as grey of 8 or 16 bits. The caller releases it. */
  static Mat decode(Mat encoded, int count) throws ImageFault {
    Mat used = encoded.colRange(0, count);
    try {
      Mat grey =
          Imgcodecs.imdecode(used, Imgcodecs.IMREAD_ANYDEPTH | Imgcodecs.IMREAD_IGNORE_ORIENTATION);
      if (!grey.empty()) {
        return grey;
      }
      grey.release();
    } catch (CvException e) {
      if (String.valueOf(e.getMessage()).contains("Insufficient memory")) {
        throw outOfMemory();
      }
    } finally {
      used.release();
    }
    throw ImageFault.damaged("its compressed data are wrong or incomplete");
  }

  private static ImageFault outOfMemory() {
    return new ImageFault(
        "does not fit in this computer's free memory",
        "Close other programs, or scan at a lower resolution.");
  }
}

package org.chiefray.imaging;

import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Copies images to and from OpenCV. */
public final class Mats {
  private static final int BLOCK_SAMPLES = 1 << 16;

  private Mats() {}

  /** A new 16UC1 matrix, which the caller releases. */
  public static Mat toMat(GreyImage image) {
    OpenCv.load();
    Mat mat = new Mat(image.height(), image.width(), CvType.CV_16UC1);
    ShortBuffer samples = image.samples();
    int rows = Math.max(1, BLOCK_SAMPLES / image.width());
    short[] block = new short[rows * image.width()];
    for (int y = 0; y < image.height(); y += rows) {
      int count = Math.min(block.length, samples.remaining());
      samples.get(block, 0, count);
      mat.put(y, 0, count == block.length ? block : Arrays.copyOf(block, count));
    }
    return mat;
  }

  /** From unsigned 8 or 16 bits, as grey, BGR or BGRA. The matrix is left as it was. */
  public static GreyImage toGrey(Mat mat, Optional<Resolution> resolution) {
    return toGrey(mat, mat.depth() == CvType.CV_16U ? 16 : 8, resolution);
  }

  /** As above, for a matrix that fills its range but came from a device of fewer bits. */
  public static GreyImage toGrey(Mat mat, int bits, Optional<Resolution> resolution) {
    boolean deep = mat.depth() == CvType.CV_16U;
    if (mat.empty() || !(deep || mat.depth() == CvType.CV_8U) || mat.channels() == 2) {
      throw new IllegalArgumentException("Not an image of 8 or 16 bits: " + mat);
    }
    if (mat.channels() > 1) {
      Mat grey = new Mat();
      try {
        Imgproc.cvtColor(mat, grey, Imgproc.COLOR_BGR2GRAY);
        return toGrey(grey, bits, resolution);
      } finally {
        grey.release();
      }
    }
    int width = mat.cols();
    short[] samples = new short[Math.multiplyExact(width, mat.rows())];
    // Row by row: a long copy would hold up the garbage collector, and counts bytes in an int.
    short[] words = new short[width];
    byte[] bytes = new byte[width];
    for (int y = 0; y * width < samples.length; y++) {
      if (deep) {
        mat.get(y, 0, words);
      } else {
        mat.get(y, 0, bytes);
        for (int x = 0; x < width; x++) {
          words[x] = (short) ((bytes[x] & 0xFF) * 257);
        }
      }
      System.arraycopy(words, 0, samples, y * width, width);
    }
    return new GreyImage(width, mat.rows(), bits, samples, resolution);
  }
}

package org.chiefray.board;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.lib.opencv.OpenCv;
import org.chiefray.scans.Window;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Parts of photographs. */
final class Crops {
  private Crops() {}

  /**
   * The box around some points, cut to the photograph and binned to at most so many samples a side.
   */
  static Window around(
      List<Point2> pointsPx, double marginPx, GreyImage photograph, int longestSide) {
    DoubleSummaryStatistics xs = pointsPx.stream().mapToDouble(Point2::x).summaryStatistics();
    DoubleSummaryStatistics ys = pointsPx.stream().mapToDouble(Point2::y).summaryStatistics();
    int left = (int) Math.max(0, xs.getMin() - marginPx);
    int top = (int) Math.max(0, ys.getMin() - marginPx);
    int width = (int) Math.min(photograph.width(), xs.getMax() + marginPx + 1) - left;
    int height = (int) Math.min(photograph.height(), ys.getMax() + marginPx + 1) - top;
    int bin = 1 + (Math.max(width, height) - 1) / longestSide;
    return new Window(left, top, Math.max(1, width / bin), Math.max(1, height / bin), bin);
  }

  /** A window's samples, where 1 is full scale, after a Gaussian blur. */
  static FloatImage smoothed(GreyImage photograph, Window window, double sigmaSamples) {
    short[] samples = window.cut(photograph);
    float[] values = new float[samples.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (samples[i] & 0xFFFF) / (float) GreyImage.FULL_SCALE;
    }
    OpenCv.load();
    Mat mat = new Mat(window.height(), window.width(), CvType.CV_32F);
    try {
      mat.put(0, 0, values);
      Imgproc.GaussianBlur(mat, mat, new Size(), sigmaSamples);
      mat.get(0, 0, values);
      return new FloatImage(window.width(), window.height(), values);
    } finally {
      mat.release();
    }
  }
}

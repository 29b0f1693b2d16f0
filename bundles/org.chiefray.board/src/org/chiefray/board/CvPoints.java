package org.chiefray.board;

import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Point;

/** Small matrices to and from OpenCV. The caller releases what it gets. */
final class CvPoints {
  private CvPoints() {}

  static MatOfPoint2f of(List<Point2> points) {
    OpenCv.load();
    return new MatOfPoint2f(
        points.stream().map(p -> new Point(p.x(), p.y())).toArray(Point[]::new));
  }

  static Mat matrix(int rows, double... values) {
    OpenCv.load();
    Mat mat = new Mat(rows, values.length / rows, CvType.CV_64F);
    mat.put(0, 0, values);
    return mat;
  }

  /** Row after row. */
  static double[] values(Mat doubles) {
    double[] values = new double[(int) doubles.total()];
    doubles.get(0, 0, values);
    return values;
  }
}

package org.chiefray.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.files.Grid;
import org.chiefray.geometry.Statistics;
import org.chiefray.imaging.Mats;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Core;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Finds a checkerboard. OpenCV's two detectors fail on different photographs, and each at some
 * scales only, so they take turns on reduced copies, the quickest first. Their corners are only a
 * start for {@link CornerSymmetry}.
 */
public final class CornerFinder {
  private enum Detector {
    QUADS,
    SECTORS
  }

  /**
   * One try. The grey levels are raised to the power, which lifts a board that lies in the dark.
   */
  private record Attempt(Detector detector, int longestSide, double power) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(Detector.QUADS, 800, 1),
          new Attempt(Detector.SECTORS, 1000, 0.6),
          new Attempt(Detector.QUADS, 1600, 0.5),
          new Attempt(Detector.SECTORS, 500, 1),
          new Attempt(Detector.SECTORS, 2200, 1));

  private static final Grid LEAST_PART = new Grid(4, 4);
  private static final int LEAST_SIDE_PX = 32;

  private CornerFinder() {}

  /** The board with so many inner corners, either way round. */
  public static Optional<Sighting> find(GreyImage photograph, Grid size, Progress progress) {
    for (Attempt attempt : ATTEMPTS) {
      progress.checkCancelled();
      Optional<Sighting> found = detect(photograph, size, attempt, 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The largest block of corners that is in view, whatever the board's size. */
  public static Optional<Sighting> findAny(GreyImage photograph) {
    return detect(
        photograph, LEAST_PART, new Attempt(Detector.SECTORS, 1400, 0.6), Calib3d.CALIB_CB_LARGER);
  }

  private static Optional<Sighting> detect(
      GreyImage photograph, Grid size, Attempt attempt, int flags) {
    if (Math.min(photograph.width(), photograph.height()) < LEAST_SIDE_PX) {
      return Optional.empty();
    }
    Mat reduced = reduced(photograph, attempt);
    MatOfPoint2f corners = new MatOfPoint2f();
    Mat layout = new Mat();
    try {
      Size wanted = new Size(size.columns(), size.rows());
      boolean found =
          attempt.detector() == Detector.QUADS
              ? Calib3d.findChessboardCorners(
                  reduced,
                  wanted,
                  corners,
                  Calib3d.CALIB_CB_ADAPTIVE_THRESH | Calib3d.CALIB_CB_FAST_CHECK)
              : Calib3d.findChessboardCornersSBWithMeta(
                  reduced, wanted, corners, flags | Calib3d.CALIB_CB_EXHAUSTIVE, layout);
      if (!found) {
        return Optional.empty();
      }
      double scaleX = photograph.width() / (double) reduced.cols();
      double scaleY = photograph.height() / (double) reduced.rows();
      List<Point2> photoPx =
          corners.toList().stream()
              .map(p -> new Point2((p.x + 0.5) * scaleX - 0.5, (p.y + 0.5) * scaleY - 0.5))
              .toList();
      Grid seen = layout.empty() ? size : new Grid(layout.cols(), layout.rows());
      return CornerSymmetry.measure(photograph, new RoughGrid(seen, photoPx).fromTopLeft());
    } catch (CvException noBoard) {
      // The detectors throw on some pictures that have no board.
      return Optional.empty();
    } finally {
      reduced.release();
      corners.release();
      layout.release();
    }
  }

  /** Eight bits that span the photograph's own range, since twelve may lie low in sixteen. */
  private static Mat reduced(GreyImage photograph, Attempt attempt) {
    Mat mat = Mats.toMat(photograph);
    double scale = Math.min(1, attempt.longestSide() / (double) Math.max(mat.cols(), mat.rows()));
    Imgproc.resize(
        mat,
        mat,
        new Size(Math.ceil(scale * mat.cols()), Math.ceil(scale * mat.rows())),
        0,
        0,
        Imgproc.INTER_AREA);
    mat.convertTo(mat, CvType.CV_32F);
    float[] values = new float[(int) mat.total()];
    mat.get(0, 0, values);
    double[] probes =
        IntStream.iterate(0, i -> i < values.length, i -> i + 23)
            .mapToDouble(i -> values[i])
            .toArray();
    double low = Statistics.quantile(probes, 0.002);
    double range = Math.max(1, Statistics.quantile(probes, 0.995) - low);
    mat.convertTo(mat, CvType.CV_32F, 1 / range, -low / range);
    Core.max(mat, new Scalar(0), mat);
    Core.pow(mat, attempt.power(), mat);
    mat.convertTo(mat, CvType.CV_8U, 255);
    return mat;
  }
}

package org.chiefray.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvException;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Size;
import org.opencv.core.TermCriteria;

/**
 * Where the camera stands.
 *
 * @param camera its frame in the projector's: X_projector = R X_camera + t
 * @param rmsPx over the corners in both devices, with one such pose for all boards
 */
public record Stereo(Pose camera, double rmsPx) {
  /** Fits the pose with both lenses held. Empty if there is no fit. */
  public static Optional<Stereo> fit(
      Board board, List<LitBoard> poses, Intrinsics camera, Intrinsics projector) {
    OpenCv.load();
    List<Mat> onBoard = new ArrayList<>();
    List<Mat> inPhoto = new ArrayList<>();
    List<Mat> onPanel = new ArrayList<>();
    for (LitBoard pose : poses) {
      onBoard.add(
          new MatOfPoint3f(
              pose.corners().stream()
                  .map(corner -> board.toMm(corner.squares()))
                  .map(mm -> new org.opencv.core.Point3(mm.x(), mm.y(), 0))
                  .toArray(org.opencv.core.Point3[]::new)));
      inPhoto.add(CvPoints.of(pose.corners().stream().map(Corner::photoPx).toList()));
      onPanel.add(
          CvPoints.of(
              pose.corners().stream().map(Corner::photoPx).map(pose::projectorPx).toList()));
    }
    List<Mat> lenses =
        List.of(matrix(camera), distortion(camera), matrix(projector), distortion(projector));
    List<Mat> out = Stream.generate(Mat::new).limit(4).toList();
    try {
      double rmsPx =
          Calib3d.stereoCalibrate(
              onBoard,
              inPhoto,
              onPanel,
              lenses.get(0),
              lenses.get(1),
              lenses.get(2),
              lenses.get(3),
              new Size(1, 1),
              out.get(0),
              out.get(1),
              out.get(2),
              out.get(3),
              Calib3d.CALIB_FIX_INTRINSIC,
              new TermCriteria(TermCriteria.COUNT + TermCriteria.EPS, 60, 1e-9));
      double[] r = CvPoints.values(out.get(0));
      double[] t = CvPoints.values(out.get(1));
      return Optional.of(
          new Stereo(
              new Pose(column(r, 0), column(r, 1), column(r, 2), new Point3(t[0], t[1], t[2])),
              rmsPx));
    } catch (CvException degenerate) {
      return Optional.empty();
    } finally {
      Stream.of(onBoard, inPhoto, onPanel, lenses, out).flatMap(List::stream).forEach(Mat::release);
    }
  }

  private static Point3 column(double[] rowMajor, int column) {
    return new Point3(rowMajor[column], rowMajor[3 + column], rowMajor[6 + column]);
  }

  private static Mat matrix(Intrinsics k) {
    return CvPoints.matrix(3, k.fx(), 0, k.cx(), 0, k.fy(), k.cy(), 0, 0, 1);
  }

  private static Mat distortion(Intrinsics k) {
    Distortion d = k.distortion();
    return CvPoints.matrix(1, d.k1(), d.k2(), d.p1(), d.p2(), d.k3());
  }
}

package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.Rotations;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.core.TermCriteria;

/**
 * One call of {@code calibrateCamera}. It refuses a guess whose principal point is off the image,
 * so it is told of a larger image, with the pixels shifted into it; that changes no residual.
 */
final class OpenCvRun implements AutoCloseable {
  private static final int MAX_STEPS = 50;

  record Fit(Intrinsics intrinsics, Intrinsics std, List<Pose> poses) {}

  private final List<Mat> owned = new ArrayList<>();

  private OpenCvRun() {}

  /** Empty if OpenCV gives up. */
  static Optional<Fit> from(Intrinsics guess, List<PlaneView> views, DistortionModel model) {
    OpenCv.load();
    try (OpenCvRun run = new OpenCvRun()) {
      return Optional.of(run.calibrate(guess, views, model));
    } catch (CvException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    owned.forEach(Mat::release);
  }

  private Fit calibrate(Intrinsics guess, List<PlaneView> views, DistortionModel model) {
    Point2 shiftPx =
        new Point2(Math.ceil(Math.max(0, -guess.cx())), Math.ceil(Math.max(0, -guess.cy())));
    Point2 centrePx = new Point2(guess.cx(), guess.cy()).plus(shiftPx);
    List<Mat> objects = new ArrayList<>();
    List<Mat> images = new ArrayList<>();
    for (PlaneView view : views) {
      objects.add(mat(view.centredMm().size(), 1, CvType.CV_32FC3, unitless(view)));
      images.add(
          mat(
              view.projectorPx().size(),
              1,
              CvType.CV_32FC2,
              view.projectorPx().stream()
                  .map(shiftPx::plus)
                  .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
                  .toArray()));
    }
    Distortion d = guess.distortion();
    Mat matrix =
        mat(3, 3, CvType.CV_64F, guess.fx(), 0, centrePx.x(), 0, guess.fy(), centrePx.y(), 0, 0, 1);
    Mat terms = mat(5, 1, CvType.CV_64F, d.k1(), d.k2(), d.p1(), d.p2(), d.k3());
    List<Mat> rotations = new ArrayList<>();
    List<Mat> origins = new ArrayList<>();
    Mat std = own(new Mat());
    Calib3d.calibrateCameraExtended(
        objects,
        images,
        new Size(2 * centrePx.x() + 2, 2 * centrePx.y() + 2),
        matrix,
        terms,
        rotations,
        origins,
        std,
        own(new Mat()),
        own(new Mat()),
        flags(model),
        new TermCriteria(TermCriteria.COUNT + TermCriteria.EPS, MAX_STEPS, 1e-12));
    owned.addAll(rotations);
    owned.addAll(origins);
    List<Pose> poses = new ArrayList<>();
    for (int i = 0; i < views.size(); i++) {
      PlaneView view = views.get(i);
      poses.add(
          view.uncentred(
              Rotations.pose(
                  vector(rotations.get(i)), vector(origins.get(i)).times(sizeMm(view)))));
    }
    double[] k = values(matrix);
    double[] t = values(terms);
    return new Fit(
        new Intrinsics(
            k[0],
            k[4],
            k[2] - shiftPx.x(),
            k[5] - shiftPx.y(),
            new Distortion(t[0], t[1], t[2], t[3], t[4])),
        new IntrinsicsBlock(model, values(std)).intrinsics(),
        poses);
  }

  /** Each plane is handed over in this unit, as OpenCV's steps depend on the scale. */
  private static double sizeMm(PlaneView view) {
    return 1 / Homography.normalising(view.centredMm()).at(0, 0);
  }

  private static double[] unitless(PlaneView view) {
    double sizeMm = sizeMm(view);
    return view.centredMm().stream()
        .flatMapToDouble(p -> DoubleStream.of(p.x() / sizeMm, p.y() / sizeMm, 0))
        .toArray();
  }

  private static int flags(DistortionModel model) {
    int radialOnly = Calib3d.CALIB_ZERO_TANGENT_DIST | Calib3d.CALIB_FIX_K3;
    int fixed =
        switch (model) {
          case NONE -> radialOnly | Calib3d.CALIB_FIX_K1 | Calib3d.CALIB_FIX_K2;
          case K1K2 -> radialOnly;
          case FULL -> 0;
        };
    return fixed | Calib3d.CALIB_USE_INTRINSIC_GUESS | Calib3d.CALIB_USE_LU;
  }

  private Mat mat(int rows, int columns, int type, double... values) {
    Mat mat = own(new Mat(rows, columns, type));
    mat.put(0, 0, values);
    return mat;
  }

  private Mat own(Mat mat) {
    owned.add(mat);
    return mat;
  }

  private static double[] values(Mat mat) {
    double[] values = new double[(int) mat.total() * mat.channels()];
    mat.get(0, 0, values);
    return values;
  }

  private static Point3 vector(Mat mat) {
    double[] values = values(mat);
    return new Point3(values[0], values[1], values[2]);
  }
}

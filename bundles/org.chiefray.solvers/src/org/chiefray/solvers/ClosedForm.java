package org.chiefray.solvers;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NullVector;
import org.ejml.data.DMatrixRMaj;

/**
 * Starting values, after Z. Zhang, "A flexible new technique for camera calibration", 2000. Skew is
 * held at zero, so two planes are enough, and both sides of each homography are normalised.
 */
final class ClosedForm {
  private static final int CONIC_TERMS = 5;

  private ClosedForm() {}

  /**
   * The closed form or, where no real lens meets it, a plain guess. Distortion alone can spoil the
   * closed form, so it is left to the fit and its covariance to refuse the planes.
   */
  static Intrinsics start(List<PlaneView> views, PanelSize panel) {
    return intrinsics(views).orElseGet(() -> typicalLens(panel));
  }

  static Intrinsics typicalLens(PanelSize panel) {
    double focalPx = 1.5 * Math.max(panel.width(), panel.height());
    return new Intrinsics(
        focalPx, focalPx, panel.width() / 2.0, panel.height() / 2.0, Distortion.NONE);
  }

  /** Empty if the planes leave the lens open, or ask for an imaginary focal length. */
  static Optional<Intrinsics> intrinsics(List<PlaneView> views) {
    Homography normalise =
        Homography.normalising(
            views.stream().flatMap(view -> view.projectorPx().stream()).toList());
    DMatrixRMaj design = new DMatrixRMaj(Math.max(CONIC_TERMS, 2 * views.size()), CONIC_TERMS);
    for (int i = 0; i < views.size(); i++) {
      Homography h = views.get(i).toPanel().then(normalise);
      // This takes out the plane's unit, which would otherwise weigh its equations.
      double scale = 1 / Math.hypot(column(h, 0).length(), column(h, 1).length());
      Point3 x = column(h, 0).times(scale);
      Point3 y = column(h, 1).times(scale);
      double[] rightAngle = conicProduct(x, y);
      double[] equalLengths = conicProduct(x.plus(y), x.minus(y));
      for (int term = 0; term < CONIC_TERMS; term++) {
        design.set(2 * i, term, 2 * rightAngle[term]);
        design.set(2 * i + 1, term, equalLengths[term]);
      }
    }
    return NullVector.of(design).flatMap(conic -> fromConic(conic, normalise));
  }

  /** The pose of a view's centred points, in front of the projector. */
  static Pose pose(PlaneView view, Intrinsics k) {
    Homography toSlope =
        view.toPanel().then(Homography.of(k.fx(), 0, k.cx(), 0, k.fy(), k.cy(), 0, 0, 1).inverse());
    Point3 x = column(toSlope, 0);
    Point3 y = column(toSlope, 1);
    double scale = Math.copySign(2 / (x.length() + y.length()), toSlope.at(2, 2));
    x = unit(x.times(scale));
    y = unit(y.times(scale));
    // The bisectors of two unit vectors are at right angles, and favour neither.
    Point3 sum = unit(x.plus(y));
    Point3 difference = unit(x.minus(y));
    x = unit(sum.plus(difference));
    y = unit(sum.minus(difference));
    return new Pose(x, y, x.cross(y), column(toSlope, 2).times(scale));
  }

  /** The factors of B11, B22, B13, B23 and B33 in a' B b, where B is the absolute conic's image. */
  private static double[] conicProduct(Point3 a, Point3 b) {
    return new double[] {
      a.x() * b.x(),
      a.y() * b.y(),
      a.x() * b.z() + a.z() * b.x(),
      a.y() * b.z() + a.z() * b.y(),
      a.z() * b.z()
    };
  }

  private static Optional<Intrinsics> fromConic(double[] b, Homography normalise) {
    Point2 centre = new Point2(-b[2] / b[0], -b[3] / b[1]);
    double scale = b[4] + b[2] * centre.x() + b[3] * centre.y();
    double fx = Math.sqrt(scale / b[0]) / normalise.at(0, 0);
    double fy = Math.sqrt(scale / b[1]) / normalise.at(1, 1);
    Point2 centrePx = normalise.inverse().apply(centre);
    return fx > 0 && fy > 0 && Double.isFinite(fx + fy)
        ? Optional.of(new Intrinsics(fx, fy, centrePx.x(), centrePx.y(), Distortion.NONE))
        : Optional.empty();
  }

  private static Point3 column(Homography h, int column) {
    return new Point3(h.at(0, column), h.at(1, column), h.at(2, column));
  }

  private static Point3 unit(Point3 vector) {
    return vector.times(1 / vector.length());
  }
}

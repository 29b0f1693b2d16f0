package org.chiefray.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.ejml.data.DMatrixRMaj;

/** The first parameters of a fit: fx, fy, cx, cy, then the distortion terms that are free. */
public final class IntrinsicsBlock {
  private static final int MOST = 9;

  private final int size;
  private final Intrinsics intrinsics;

  /** Reads the block from the start of the parameters. */
  public IntrinsicsBlock(DistortionModel model, double[] parameters) {
    size = size(model);
    double[] p = Arrays.copyOf(Arrays.copyOf(parameters, size), MOST);
    intrinsics =
        new Intrinsics(p[0], p[1], p[2], p[3], new Distortion(p[4], p[5], p[6], p[7], p[8]));
  }

  /** The number of parameters. */
  public static int size(DistortionModel model) {
    return switch (model) {
      case NONE -> 4;
      case K1K2 -> 6;
      case FULL -> MOST;
    };
  }

  /** Writes starting values, without the terms that the model lacks. */
  public static void initialise(DistortionModel model, Intrinsics start, double[] parameters) {
    System.arraycopy(values(start), 0, parameters, 0, size(model));
  }

  /** All nine values, in the order of the parameters. */
  public static double[] values(Intrinsics lens) {
    Distortion d = lens.distortion();
    return new double[] {
      lens.fx(), lens.fy(), lens.cx(), lens.cy(), d.k1(), d.k2(), d.p1(), d.p2(), d.k3()
    };
  }

  /** The standard deviations in a covariance that is to be multiplied by a variance. */
  public static Intrinsics deviations(
      DistortionModel model, DMatrixRMaj covariance, double variance) {
    double[] std =
        IntStream.range(0, size(model))
            .mapToDouble(i -> Math.sqrt(variance * covariance.get(i, i)))
            .toArray();
    return new IntrinsicsBlock(model, std).intrinsics();
  }

  public Intrinsics intrinsics() {
    return intrinsics;
  }

  /**
   * The chain rule, for a residual that depends on the pixel of a slope.
   *
   * @param byPixel the residual's derivative by that pixel
   * @param gradient is added to
   * @return the residual's derivative by the slope
   */
  public Point2 addGradient(Point2 slope, Point2 byPixel, double[] gradient) {
    Distortion d = intrinsics.distortion();
    Point2 distorted = d.apply(slope);
    double x = slope.x();
    double y = slope.y();
    double r2 = x * x + y * y;
    double a = byPixel.x() * intrinsics.fx();
    double b = byPixel.y() * intrinsics.fy();
    double along = a * x + b * y;
    double[] all = {
      byPixel.x() * distorted.x(),
      byPixel.y() * distorted.y(),
      byPixel.x(),
      byPixel.y(),
      along * r2,
      along * r2 * r2,
      2 * a * x * y + b * (r2 + 2 * y * y),
      2 * b * x * y + a * (r2 + 2 * x * x),
      along * r2 * r2 * r2
    };
    for (int i = 0; i < size; i++) {
      gradient[i] += all[i];
    }
    double radial = 1 + r2 * (d.k1() + r2 * (d.k2() + r2 * d.k3()));
    double growth = 2 * along * (d.k1() + r2 * (2 * d.k2() + 3 * r2 * d.k3()));
    double mixed = 2 * (d.p1() * x + d.p2() * y);
    return new Point2(
        a * (radial + 2 * d.p1() * y + 6 * d.p2() * x) + b * mixed + growth * x,
        b * (radial + 2 * d.p2() * x + 6 * d.p1() * y) + a * mixed + growth * y);
  }
}

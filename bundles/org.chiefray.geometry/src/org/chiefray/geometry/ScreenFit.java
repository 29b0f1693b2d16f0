package org.chiefray.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

/**
 * Fits a {@link ScreenMap} to a target's corners. One view does not fix a camera's focal length,
 * and the map does not need it. The parameters are eight entries of the homography, the centre's
 * offset in radii, and the radial terms.
 */
public final class ScreenFit implements LeastSquares {
  static final int CENTRE = 8;
  static final int RADIAL = 10;
  static final int SIZE = RADIAL + ScreenMap.RADIAL_TERMS;

  /** Weak priors, for what a lens without distortion leaves free. */
  private static final double[] PRIOR_SIGMAS = {0.05, 0.05, 1, 0.1, 0.05};

  private static final double CORNER_SIGMA_PX = 0.1;

  private final List<Point2> photoPx;
  private final List<Point2> screenMm;
  private final Point2 middlePx;
  private final double sigmaMm;

  ScreenFit(List<Point2> photoPx, List<Point2> screenMm, Point2 middlePx) {
    this.photoPx = photoPx;
    this.screenMm = screenMm;
    this.middlePx = middlePx;
    sigmaMm =
        CORNER_SIGMA_PX
            * Homography.normalising(photoPx).at(0, 0)
            / Homography.normalising(screenMm).at(0, 0);
  }

  /**
   * Empty if the corners fix no map.
   *
   * @param middlePx the middle of the photograph
   */
  public static Optional<ScreenMap> of(
      List<Point2> photoPx, List<Point2> screenMm, Point2 middlePx, Progress progress) {
    ScreenFit fit = new ScreenFit(photoPx, screenMm, middlePx);
    ScreenMap plain = fit.map(new double[SIZE]);
    return Homography.fit(photoPx.stream().map(plain::straightened).toList(), screenMm)
        .map(
            h ->
                IntStream.range(0, SIZE)
                    .mapToDouble(i -> i < CENTRE ? h.at(i / 3, i % 3) / h.at(2, 2) : 0)
                    .toArray())
        .flatMap(start -> LevenbergMarquardt.minimise(fit, start, progress))
        .map(minimum -> fit.map(minimum.parameters()));
  }

  @Override
  public void evaluate(double[] p, Rows rows) {
    ScreenMap map = map(p);
    for (int i = 0; i < photoPx.size(); i++) {
      Point2 q = photoPx.get(i).minus(map.centrePx()).times(1 / map.radiusPx());
      Point2 straight = map.straightened(photoPx.get(i));
      Point2 mm = map.straightToMm().apply(straight);
      rows.add((mm.x() - screenMm.get(i).x()) / sigmaMm, gradient(p, 0, q, straight, mm.x()));
      rows.add((mm.y() - screenMm.get(i).y()) / sigmaMm, gradient(p, 3, q, straight, mm.y()));
    }
    for (int i = CENTRE; i < SIZE; i++) {
      double[] gradient = new double[SIZE];
      gradient[i] = 1 / PRIOR_SIGMAS[i - CENTRE];
      rows.add(p[i] * gradient[i], gradient);
    }
  }

  /** Of one coordinate on the screen, whose row of the homography begins at {@code first}. */
  private double[] gradient(double[] p, int first, Point2 q, Point2 straight, double mm) {
    double scale = 1 / ((p[6] * straight.x() + p[7] * straight.y() + 1) * sigmaMm);
    double[] gradient = new double[SIZE];
    gradient[first] = scale * straight.x();
    gradient[first + 1] = scale * straight.y();
    gradient[first + 2] = scale;
    gradient[6] = -scale * mm * straight.x();
    gradient[7] = -scale * mm * straight.y();
    Point2 byStraight = new Point2(p[first] - mm * p[6], p[first + 1] - mm * p[7]).times(scale);
    double along = byStraight.x() * q.x() + byStraight.y() * q.y();
    double r2 = q.x() * q.x() + q.y() * q.y();
    double factor = 1;
    double growth = 0;
    for (int term = 0; term < ScreenMap.RADIAL_TERMS; term++) {
      gradient[RADIAL + term] = along * Math.pow(r2, term + 1);
      factor += p[RADIAL + term] * Math.pow(r2, term + 1);
      growth += 2 * (term + 1) * p[RADIAL + term] * Math.pow(r2, term);
    }
    gradient[CENTRE] = -(factor * byStraight.x() + growth * along * q.x());
    gradient[CENTRE + 1] = -(factor * byStraight.y() + growth * along * q.y());
    return gradient;
  }

  private ScreenMap map(double[] p) {
    double[] entries = Arrays.copyOf(p, CENTRE + 1);
    entries[CENTRE] = 1;
    double radiusPx = middlePx.length();
    return new ScreenMap(
        middlePx.plus(new Point2(p[CENTRE], p[CENTRE + 1]).times(radiusPx)),
        radiusPx,
        Arrays.stream(p, RADIAL, SIZE).boxed().toList(),
        Homography.of(entries));
  }
}

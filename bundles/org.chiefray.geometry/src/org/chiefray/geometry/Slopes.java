package org.chiefray.geometry;

import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;

/** From the panel back into space. */
public final class Slopes {
  private static final int MAX_STEPS = 30;
  private static final double CLOSE_ENOUGH_PX = 1e-10;

  private Slopes() {}

  /**
   * The slope of a pixel's chief ray: the inverse of {@link Intrinsics#pixelOf}, by Newton's
   * method. Past the place where the distortion folds back, it is the nearest slope found.
   */
  public static Point2 of(Intrinsics k, Point2 projectorPx) {
    double[] parameters = new double[IntrinsicsBlock.size(DistortionModel.FULL)];
    IntrinsicsBlock.initialise(DistortionModel.FULL, k, parameters);
    IntrinsicsBlock lens = new IntrinsicsBlock(DistortionModel.FULL, parameters);
    double[] unused = new double[parameters.length];
    Point2 slope =
        new Point2((projectorPx.x() - k.cx()) / k.fx(), (projectorPx.y() - k.cy()) / k.fy());
    Point2 miss = projectorPx.minus(k.pixelOf(slope));
    for (int step = 0; step < MAX_STEPS && miss.length() > CLOSE_ENOUGH_PX; step++) {
      Point2 u = lens.addGradient(slope, new Point2(1, 0), unused);
      Point2 v = lens.addGradient(slope, new Point2(0, 1), unused);
      Point2 change =
          new Point2(v.y() * miss.x() - u.y() * miss.y(), u.x() * miss.y() - v.x() * miss.x());
      Point2 next = slope.plus(change.times(1 / (u.x() * v.y() - u.y() * v.x())));
      Point2 nextMiss = projectorPx.minus(k.pixelOf(next));
      if (!(nextMiss.length() < miss.length())) {
        break;
      }
      slope = next;
      miss = nextMiss;
    }
    return slope;
  }
}

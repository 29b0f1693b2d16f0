package org.chiefray.workflow.experiments;

import org.chiefray.api.Intrinsics;
import org.chiefray.workflow.Calibration;

/** One column of the paper's tables. */
public record Figures(double fx, double fy, double cx, double cy, double meanPx) {
  static Figures of(Calibration calibration) {
    Intrinsics k = calibration.intrinsics();
    return new Figures(k.fx(), k.fy(), k.cx(), k.cy(), calibration.meanPx());
  }

  /** The larger error of the two focal lengths. */
  public double focalErrorPercent(Figures truth) {
    return 100 * Math.max(Math.abs(fx / truth.fx - 1), Math.abs(fy / truth.fy - 1));
  }

  /** The distance between the principal points. */
  public double centreErrorPx(Figures truth) {
    return Math.hypot(cx - truth.cx, cy - truth.cy);
  }
}

package org.chiefray.export;

import org.chiefray.api.ExportJob;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;

/**
 * The image's outer edges on the plane one unit in front of the lens, with y up. The half pixel
 * comes in here.
 */
record Window(double left, double right, double bottom, double top) {

  /** Leaves out any distortion. */
  static Window of(Intrinsics k, PanelSize panel) {
    double u = k.cx() + 0.5;
    double v = k.cy() + 0.5;
    return new Window(
        -u / k.fx(), (panel.width() - u) / k.fx(), (v - panel.height()) / k.fy(), v / k.fy());
  }

  static Window of(ExportJob job) {
    return of(job.intrinsics(), job.panel());
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  /** How far the middle is to the right of the axis, as a share of the width. */
  double shiftX() {
    return (left + right) / 2 / width();
  }

  /** How far the middle is above the axis, as a share of the height. */
  double shiftY() {
    return (bottom + top) / 2 / height();
  }

  /** As {@code glFrustum} makes it, by rows. */
  double[] projection(Scene scene) {
    double near = scene.near();
    double far = scene.far();
    return new double[] {
      2 / width(),
      0,
      2 * shiftX(),
      0,
      0,
      2 / height(),
      2 * shiftY(),
      0,
      0,
      0,
      (far + near) / (near - far),
      2 * far * near / (near - far),
      0,
      0,
      -1,
      0
    };
  }
}

package org.chiefray.rig;

import org.chiefray.api.Intrinsics;

/**
 * One standard deviation of each intrinsic, before anything is built.
 *
 * @param noise on a flawless rig
 * @param measured with a profile from rig measure, which leaves bow and an uneven scanner
 * @param unmeasured with all tolerances
 */
public record Forecast(Intrinsics noise, Intrinsics measured, Intrinsics unmeasured) {
  /** The error that a focal length stays under in at least 95 % of cases. */
  public static double focalPercent(Intrinsics std, Intrinsics lens) {
    return 200 * Math.max(std.fx() / lens.fx(), std.fy() / lens.fy());
  }

  /** The same for the distance of the principal point from its true place. */
  public static double centrePx(Intrinsics std) {
    return 2 * Math.hypot(std.cx(), std.cy());
  }
}

package org.chiefray.api;

import java.util.List;

/**
 * How far a solution misses one observation.
 *
 * @param errorsPx model minus measurement on the panel, for each point that the solver fits
 * @param surfaceErrorMm the miss on the last plane, where the light lands
 */
public record Residual(List<Point2> errorsPx, double surfaceErrorMm) {
  /** Copies the list. */
  public Residual {
    errorsPx = List.copyOf(errorsPx);
  }

  /** The root mean square of the distances on the panel. */
  public double rmsPx() {
    return Math.sqrt(
        errorsPx.stream().mapToDouble(e -> e.length() * e.length()).average().orElse(0));
  }
}

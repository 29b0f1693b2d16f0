package org.chiefray.api;

/** A scan's samples per inch, across and down. */
public record Resolution(double xDpi, double yDpi) {
  /** Refuses values that are not positive and finite. */
  public Resolution {
    if (!(xDpi > 0 && yDpi > 0 && Double.isFinite(xDpi + yDpi))) {
      throw new IllegalArgumentException("Not a resolution: " + xDpi + " x " + yDpi + " dpi");
    }
  }
}

package org.chiefray.api;

/** A projector's native resolution, in pixels. */
public record PanelSize(int width, int height) {
  private static final int MIN_SIDE_PX = 16;
  private static final int MAX_SIDE_PX = 16384;

  /** Refuses sides outside 16 to 16384 pixels. */
  public PanelSize {
    if (Math.min(width, height) < MIN_SIDE_PX || Math.max(width, height) > MAX_SIDE_PX) {
      throw new ChiefrayException(
          "A projector of " + width + "x" + height + " pixels is outside the limits.",
          "Give its native resolution, with sides from "
              + MIN_SIDE_PX
              + " to "
              + MAX_SIDE_PX
              + ".");
    }
  }

  /** The number of pixels along an axis. */
  public int extent(Axis axis) {
    return axis == Axis.COLUMN ? width : height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}

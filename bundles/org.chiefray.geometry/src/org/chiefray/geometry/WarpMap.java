package org.chiefray.geometry;

import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

/**
 * For each pixel of the projector, the place to read in an image that was drawn without distortion.
 */
public final class WarpMap {
  private static final long MAX_PIXELS = 36_000_000;

  private WarpMap() {}

  /**
   * Two values a pixel, top row first: the shares of the drawn image's width and height, from its
   * left and top edges.
   */
  public static float[] of(
      Intrinsics lens, Intrinsics drawnWith, PanelSize panel, Progress progress) {
    if ((long) panel.width() * panel.height() > MAX_PIXELS) {
      throw new ChiefrayException(
          "A warp map of " + panel + " pixels is past the limit of 36 million.",
          "Export the distortion terms instead, as the format opencv does.");
    }
    float[] shares = new float[2 * panel.width() * panel.height()];
    boolean straight = lens.equals(drawnWith);
    for (int y = 0; y < panel.height(); y++) {
      progress.checkCancelled();
      progress.report("Warp map", y + 1, panel.height());
      for (int x = 0; x < panel.width(); x++) {
        Point2 pixel = new Point2(x, y);
        Point2 source = straight ? pixel : drawnWith.pixelOf(Slopes.of(lens, pixel));
        shares[2 * (y * panel.width() + x)] = (float) ((source.x() + 0.5) / panel.width());
        shares[2 * (y * panel.width() + x) + 1] = (float) ((source.y() + 0.5) / panel.height());
      }
    }
    return shares;
  }
}

package org.chiefray.board;

import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.scans.Window;

/**
 * A board with the projector's pixels on it.
 *
 * @param corners those that the projector's light surrounds
 * @param window the part of the photograph that {@code map} starts from
 * @param map from that window to the panel
 * @param scatterPx the typical miss of a stripe's edge, in projector pixels
 * @param stripePx the distance between the closest edges that could be read
 */
public record LitBoard(
    Sighting sighting,
    List<Corner> corners,
    Window window,
    SmoothMap map,
    double scatterPx,
    double stripePx) {
  /** Copies the list. */
  public LitBoard {
    corners = List.copyOf(corners);
  }

  /** The projector pixel that lights a place of the photograph. */
  public Point2 projectorPx(Point2 photoPx) {
    return map.apply(window.toPatch(photoPx));
  }

  /** Where the photograph shows the light of a projector pixel. */
  public Point2 photoPx(Point2 projectorPx) {
    return window.toScan(map.preimage(projectorPx));
  }

  /** Whether the camera sees the projector's picture mirrored. */
  public boolean isMirrored() {
    return map.areaScale(new Point2(window.width(), window.height()).times(0.5)) < 0;
  }
}

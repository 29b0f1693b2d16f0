package org.chiefray.rays;

import java.util.List;
import org.chiefray.api.Blob;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;

/** Tells a whole blob from one that the edge of the panel or of the scan cuts. */
final class Edges {
  private Edges() {}

  /** Whether all points lie on the panel, at least a margin from its edge. */
  static boolean clearOfPanelEdge(List<Point2> pointsPx, PanelSize panel, double marginPx) {
    return inside(pointsPx, panel.width(), panel.height(), marginPx);
  }

  /** A patch has room around its blob unless the scan ends there. */
  static boolean clearOfScanEdge(Blob blob) {
    return inside(blob.outlinePx(), blob.white().width(), blob.white().height(), 2.5);
  }

  private static boolean inside(List<Point2> points, int width, int height, double margin) {
    double least = margin - 0.5;
    return points.stream()
        .allMatch(
            p ->
                p.x() >= least
                    && p.y() >= least
                    && width - 1 - p.x() >= least
                    && height - 1 - p.y() >= least);
  }
}

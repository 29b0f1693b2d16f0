package org.chiefray.ui.scans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Decoding;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.geometry.Circle;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Homography;
import org.chiefray.workflow.rig.BlobRay;

/**
 * A blob's rim on the scanner and on the panel: the paper's key figure, as numbers.
 *
 * @param toPanel from scan samples to projector pixels
 * @param ellipseCentreScanPx the middle of the blob on the scanner, which the chief ray misses
 */
record BackProjection(
    Homography toPanel,
    Ray chief,
    List<Point2> rimScanPx,
    Point2 ellipseCentreScanPx,
    Circle circlePx) {
  private static final double CORE_REACH = 0.7;
  private static final double LEAST_CONFIDENCE = 0.5;

  /** Empty for a blob that has no chief ray. */
  static Optional<BackProjection> of(BlobRay blob) {
    return blob.beamScanPx()
        .flatMap(
            beam -> {
              List<Ray> rays = beam.inside().isEmpty() ? decoded(blob) : beam.inside();
              List<Point2> rim = beam.rim().isEmpty() ? blob.spot().outlineScanPx() : beam.rim();
              return Homography.fit(
                      rays.stream().map(Ray::landing).toList(),
                      rays.stream().map(Ray::projectorPx).toList())
                  .flatMap(
                      toPanel ->
                          Circle.fit(rim.stream().map(toPanel::apply).toList())
                              .map(
                                  circle ->
                                      new BackProjection(
                                          toPanel,
                                          beam.chief(),
                                          rim,
                                          new ConvexOutline(rim).centre(),
                                          circle)));
            });
  }

  /** How far from the circle's centre the ellipse's centre falls on the panel. */
  double biasPx() {
    return toPanel.apply(ellipseCentreScanPx).distanceTo(circlePx.centre());
  }

  /** For an extractor that hands on no rays from inside the blob. */
  private static List<Ray> decoded(BlobRay blob) {
    Decoding decoding = blob.blob().decoding();
    ConvexOutline outline = new ConvexOutline(blob.blob().outlinePx());
    List<Ray> rays = new ArrayList<>();
    for (int y = 0; y < decoding.column().height(); y += 2) {
      for (int x = 0; x < decoding.column().width(); x += 2) {
        Point2 patchPx = new Point2(x, y);
        if (decoding.confidence().at(x, y) >= LEAST_CONFIDENCE
            && outline.reach(patchPx) < CORE_REACH) {
          rays.add(
              new Ray(
                  blob.window().toScan(patchPx),
                  new Point2(decoding.column().at(x, y), decoding.row().at(x, y))));
        }
      }
    }
    return rays;
  }
}

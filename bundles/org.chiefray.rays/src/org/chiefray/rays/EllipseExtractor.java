package org.chiefray.rays;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Blob;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.api.Settings;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;
import org.osgi.service.component.annotations.Component;

/** The paper's naive choice, for comparison. On a tilted scanner it misses the chief ray. */
@Component
public final class EllipseExtractor implements ChiefRayExtractor {
  @Override
  public String id() {
    return "ellipse";
  }

  @Override
  public String label() {
    return "Centre of the ellipse on the scanner (biased; for comparison)";
  }

  @Override
  public Optional<Beam> extract(Blob blob, PanelSize panel, Settings settings) {
    WholePixelBlob seen = new WholePixelBlob(blob);
    if (seen.backProjection(panel).isEmpty()) {
      return Optional.empty();
    }
    return centreOfEllipse(seen.borderPatchPx())
        .flatMap(
            centre ->
                seen.lookUp()
                    .map(
                        toPanel ->
                            new Beam(
                                new Ray(centre, toPanel.apply(centre)),
                                List.of(),
                                seen.borderPatchPx())));
  }

  /** Fits a x² + b x y + c y² + d x + e y = 1 about a point inside. */
  private static Optional<Point2> centreOfEllipse(List<Point2> border) {
    Point2 origin = Statistics.centroid(border);
    NormalEquations conic = new NormalEquations(5);
    for (Point2 point : border) {
      Point2 p = point.minus(origin);
      conic.add(new double[] {p.x() * p.x(), p.x() * p.y(), p.y() * p.y(), p.x(), p.y()}, 1, 1);
    }
    return conic
        .solve()
        .filter(q -> 4 * q[0] * q[2] > q[1] * q[1])
        .map(
            q ->
                origin.plus(
                    new Point2(q[1] * q[4] - 2 * q[2] * q[3], q[1] * q[3] - 2 * q[0] * q[4])
                        .times(1 / (4 * q[0] * q[2] - q[1] * q[1]))));
  }
}

package org.chiefray.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.chiefray.api.Blob;
import org.chiefray.api.Decoding;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.geometry.Circle;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/**
 * A blob as the paper sees it: a border at half its brightness, and a decoded pixel for each
 * sample.
 */
final class WholePixelBlob {
  private static final double LEAST_CONFIDENCE = 0.5;
  private static final int DIRECTIONS = 120;
  private static final double STEP_SAMPLES = 0.25;

  /** The look-up averages over this inner part of the outline. */
  private static final double CORE_REACH = 0.45;

  private final Blob blob;
  private final ConvexOutline outline;
  private final List<Ray> core = new ArrayList<>();
  private final List<Point2> borderPatchPx = new ArrayList<>();

  WholePixelBlob(Blob blob) {
    this.blob = blob;
    outline = new ConvexOutline(blob.outlinePx());
    DoubleStream.Builder levels = DoubleStream.builder();
    for (int y = 0; y < blob.white().height(); y++) {
      for (int x = 0; x < blob.white().width(); x++) {
        Point2 sample = new Point2(x, y);
        double reach = outline.reach(sample);
        if (reach < 0.8) {
          levels.add(blob.white().at(x, y));
        }
        if (reach < CORE_REACH) {
          pixelAt(sample).ifPresent(pixel -> core.add(new Ray(sample, pixel)));
        }
      }
    }
    traceBorder(Statistics.median(levels.build().toArray()) / 2);
  }

  private void traceBorder(double level) {
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * i / DIRECTIONS;
      Point2 step = new Point2(Math.cos(angle), Math.sin(angle)).times(STEP_SAMPLES);
      for (int at = (int) (1 / outline.reach(outline.centre().plus(step))) + 2; at > 0; at--) {
        Point2 place = outline.centre().plus(step.times(at));
        if (blob.white().interpolated(place.x(), place.y()) > level) {
          borderPatchPx.add(place);
          break;
        }
      }
    }
  }

  private Optional<Point2> pixelAt(Point2 patchPx) {
    Decoding decoding = blob.decoding();
    int x = (int) Math.max(0, Math.min(blob.white().width() - 1, Math.round(patchPx.x())));
    int y = (int) Math.max(0, Math.min(blob.white().height() - 1, Math.round(patchPx.y())));
    return decoding.confidence().at(x, y) < LEAST_CONFIDENCE
        ? Optional.empty()
        : Optional.of(new Point2(decoding.column().at(x, y), decoding.row().at(x, y)));
  }

  List<Point2> borderPatchPx() {
    return borderPatchPx;
  }

  /** The circle that the border makes on the panel. Empty if the blob is cut or is no circle. */
  Optional<Circle> backProjection(PanelSize panel) {
    List<Point2> borderPx =
        borderPatchPx.stream().map(this::pixelAt).flatMap(Optional::stream).toList();
    if (borderPx.size() < DIRECTIONS / 2 || !Edges.clearOfScanEdge(blob)) {
      return Optional.empty();
    }
    return Circle.fit(borderPx)
        .filter(circle -> Statistics.robustSigma(circle.misses(borderPx)) < 0.2 * circle.radius())
        .filter(
            circle ->
                Edges.clearOfPanelEdge(List.of(circle.centre()), panel, 1.1 * circle.radius()));
  }

  /**
   * The decoded map near the middle. The paper looks up one pixel's samples, but where the finest
   * bits are blurred away that pixel has none, so its neighbours are averaged in.
   */
  Optional<Homography> lookUp() {
    if (core.size() < 9) {
      return Optional.empty();
    }
    Point2 middlePx =
        new Point2(
            Statistics.median(core.stream().mapToDouble(ray -> ray.projectorPx().x()).toArray()),
            Statistics.median(core.stream().mapToDouble(ray -> ray.projectorPx().y()).toArray()));
    double limitPx =
        3
            * Statistics.median(
                core.stream().mapToDouble(ray -> ray.projectorPx().distanceTo(middlePx)).toArray());
    NormalEquations columns = new NormalEquations(3);
    NormalEquations rows = new NormalEquations(3);
    for (Ray ray : core) {
      // The weight fades outwards, so stripes that the core's border cuts do not pull the mean.
      double weight =
          ray.projectorPx().distanceTo(middlePx) > limitPx
              ? 0
              : Statistics.biweight(outline.reach(ray.landing()), CORE_REACH);
      double[] place = {ray.landing().x(), ray.landing().y(), 1};
      columns.add(place, ray.projectorPx().x(), weight);
      rows.add(place, ray.projectorPx().y(), weight);
    }
    return columns
        .solve()
        .flatMap(
            u ->
                rows.solve()
                    .filter(v -> Math.abs(u[0] * v[1] - u[1] * v[0]) > 1e-6)
                    .map(v -> Homography.of(u[0], u[1], u[2], v[0], v[1], v[2], 0, 0, 1)));
  }
}

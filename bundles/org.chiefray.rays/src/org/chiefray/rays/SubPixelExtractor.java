package org.chiefray.rays;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Blob;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.Crossing;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.api.Settings;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Homography;
import org.osgi.service.component.annotations.Component;

/**
 * Fits the map from scanner to panel to the stripe edges in a blob, fits a circle to the rim on the
 * panel, and carries its centre back. The rays inside the blob and the rim are handed on too.
 */
@Component
public final class SubPixelExtractor implements ChiefRayExtractor {
  /** The first fit uses this inner part of the rough outline. */
  private static final double CORE_REACH = 0.72;

  /** Nearer the rim than this many deviations of the blur, stripe edges are pulled outwards. */
  private static final double RIM_CLEARANCE = 2.3;

  private static final double LEAST_RIM_SHARE = 0.8;

  @Override
  public String id() {
    return "sub-pixel";
  }

  @Override
  public String label() {
    return "Sub-pixel stripe edges and rim, with the rays inside the blob";
  }

  @Override
  public Optional<Beam> extract(Blob blob, PanelSize panel, Settings settings) {
    if (!Edges.clearOfScanEdge(blob)) {
      return Optional.empty();
    }
    ConvexOutline outline = new ConvexOutline(blob.outlinePx());
    List<Crossing> core =
        blob.decoding().crossings().stream()
            .filter(crossing -> outline.reach(crossing.patchPx()) < CORE_REACH)
            .toList();
    return StripeMap.fit(core, blob.white(), outline.radius())
        .flatMap(rough -> refine(blob, panel, rough, outline));
  }

  private static Optional<Beam> refine(
      Blob blob, PanelSize panel, StripeMap rough, ConvexOutline outline) {
    Rim rim = Rim.trace(blob, rough.toPanel());
    // A cut leaves a straight rim on the panel's edge itself, so a small margin finds it.
    if (rim.pointsPx().size() < LEAST_RIM_SHARE * Rim.DIRECTIONS
        || !Edges.clearOfPanelEdge(rim.pointsPx(), panel, rim.blurPx())) {
      return Optional.empty();
    }
    Homography roughToPatch = rough.toPanel().inverse();
    List<Point2> rimPatchPx = rim.pointsPx().stream().map(roughToPatch::apply).toList();
    ConvexOutline edge = new ConvexOutline(rim.pointsPx());
    double clearReach = Math.max(0.55, 1 - RIM_CLEARANCE * rim.blurPx() / edge.radius());
    RadialOutline shape = new RadialOutline(rim.pointsPx(), edge.centre());
    List<Crossing> clear =
        blob.decoding().crossings().stream()
            .filter(crossing -> shape.reach(rough.toPanel().apply(crossing.patchPx())) < clearReach)
            .toList();
    StripeMap map = StripeMap.fit(clear, blob.white(), outline.radius()).orElse(rough);

    List<Point2> rimPx = rimPatchPx.stream().map(map.toPanel()::apply).toList();
    return PupilShape.centre(rimPx)
        .map(
            centrePx ->
                new Beam(
                    new Ray(map.toPanel().inverse().apply(centrePx), centrePx),
                    map.innerRays(),
                    rimPatchPx));
  }
}

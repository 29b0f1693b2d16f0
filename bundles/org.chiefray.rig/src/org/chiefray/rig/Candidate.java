package org.chiefray.rig;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chiefray.api.Point2;

/**
 * A layout with its blobs.
 *
 * @param coverage the share of the image's width and height that it uses
 */
record Candidate(RigLayout layout, RigOptics optics, List<PlannedBlob> blobs, double coverage) {
  /** A rim is found so many times less well than stripes are. */
  static final double RIM_NOISE = 10;

  /** The rest is room for a pupil that is wider than stated, and for parts that stand askew. */
  private static final double MOST_FILL = 0.8;

  private static final double LEAST_CLEARANCE_MM = 15;
  private static final double LEAST_MARGIN_MM = 3;
  private static final int LEAST_LINES = 6;

  /** More would only slow the calibration. */
  private static final int MOST_BLOBS = 600;

  private static final double LEAST_WIDTH_PX = 16;
  private static final double LEAST_WIDTH_BLURS = 16;

  /**
   * A ray's error as a share of the blur, and the least that it gets, as seen in rendered scans.
   */
  private static final double NOISE_PER_BLUR = 0.005;

  private static final double LEAST_NOISE_PX = 0.003;

  /** The first need that it fails. */
  Optional<Need> lack(double nearestMm) {
    if (layout.clearanceMm() < LEAST_CLEARANCE_MM
        || layout.maskCornersMm().stream().anyMatch(corner -> corner.z() < nearestMm)
        || blobs.stream().anyMatch(blob -> !(blob.marginMm() > LEAST_MARGIN_MM))) {
      return Optional.of(Need.ROOM);
    }

    if (Math.min(lines(Point2::x), lines(Point2::y)) < LEAST_LINES) {
      return Optional.of(Need.HOLES);
    }
    if (most(PlannedBlob::fill) > MOST_FILL) {
      return Optional.of(Need.APART);
    }
    return blobs.stream()
            .anyMatch(
                blob ->
                    blob.widthPx() < Math.max(LEAST_WIDTH_PX, LEAST_WIDTH_BLURS * blob.blurPx()))
        ? Optional.of(Need.STRIPES)
        : Optional.empty();
  }

  boolean isCrowded() {
    return blobs.size() > MOST_BLOBS;
  }

  /** The columns or rows that have enough lit holes to carry a lattice. */
  private long lines(ToDoubleFunction<Point2> along) {
    return blobs.stream()
        .filter(blob -> blob.hole().plane() == 0)
        .collect(
            Collectors.groupingBy(
                blob -> along.applyAsDouble(blob.hole().planeMm()), Collectors.counting()))
        .values()
        .stream()
        .filter(count -> count >= LEAST_LINES - 2)
        .count();
  }

  double most(ToDoubleFunction<PlannedBlob> figure) {
    return blobs.stream().mapToDouble(figure).max().orElse(0);
  }

  double least(ToDoubleFunction<PlannedBlob> figure) {
    return blobs.stream().mapToDouble(figure).min().orElse(0);
  }

  /** The deviation of one ray's pixel. */
  double noisePx() {
    return Math.hypot(
        LEAST_NOISE_PX,
        NOISE_PER_BLUR * blobs.stream().mapToDouble(PlannedBlob::blurPx).average().orElse(0));
  }
}

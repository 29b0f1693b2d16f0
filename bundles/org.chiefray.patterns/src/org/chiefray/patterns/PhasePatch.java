package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Axis;
import org.chiefray.api.Crossing;
import org.chiefray.api.Decoding;
import org.chiefray.api.Patch;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.geometry.Homography;

/** One patch under the phase patterns, known up to whole periods. */
final class PhasePatch {
  /** Speckle that agrees less than this contradicts the period that the neighbours suggest. */
  private static final double LEAST_SCORE = 0.5;

  /** A suggestion further off than this many periods could as well mean the next one. */
  private static final double MOST_MISS = 0.35;

  private final Optional<Point2> middleFramePx;
  private final Lighting lighting;
  private final int periodPx;
  private final PhaseField columns;
  private final PhaseField rows;
  private final SpeckleMatch match;
  private final Optional<SpeckleMatch.Fit> sure;
  private final Point2 middleTurns;

  PhasePatch(PatternSequence sequence, int periodPx, Patch patch) {
    this.periodPx = periodPx;
    middleFramePx = patch.middleFramePx();
    lighting = new Lighting(patch.light(sequence.indexOf(Pattern.Role.WHITE)));
    columns = PhaseField.read(sequence, new Wave(Axis.COLUMN, periodPx, 0), patch, lighting);
    rows = PhaseField.read(sequence, new Wave(Axis.ROW, periodPx, 0), patch, lighting);
    List<Speckle> speckles =
        sequence.patterns().stream()
            .filter(Speckle.class::isInstance)
            .map(Speckle.class::cast)
            .toList();
    match = new SpeckleMatch(sequence, speckles, patch, lighting, columns.turns(), rows.turns());
    sure = match.sure();
    int middle = patch.height() / 2 * patch.width() + patch.width() / 2;
    middleTurns = new Point2(columns.turns()[middle], rows.turns()[middle]);
  }

  /**
   * Where the patch's middle lies in the frames and, in periods, on the panel, if its speckle says.
   */
  Optional<Ray> anchor() {
    return sure.filter(fit -> !Double.isNaN(middleTurns.length()))
        .flatMap(
            fit ->
                middleFramePx.map(
                    place ->
                        new Ray(
                            place,
                            middleTurns.plus(new Point2(fit.columnPeriods(), fit.rowPeriods())))));
  }

  /**
   * Uses the lattice's map from frames to periods, if any, where the patch's own speckle leaves
   * doubt.
   */
  Decoding decode(Optional<Homography> lattice) {
    Optional<SpeckleMatch.Fit> chosen =
        sure.or(() -> lattice.flatMap(map -> middleFramePx.map(map::apply)).flatMap(this::near));
    float[] columnPx = new float[lighting.size()];
    float[] rowPx = new float[lighting.size()];
    float[] confidence = new float[lighting.size()];
    Arrays.fill(columnPx, Float.NaN);
    Arrays.fill(rowPx, Float.NaN);
    List<Crossing> crossings = new ArrayList<>();
    chosen.ifPresent(
        fit -> {
          for (int i = 0; i < confidence.length; i++) {
            if (!Float.isNaN(columns.turns()[i] + rows.turns()[i])) {
              columnPx[i] =
                  (float) PhaseField.toPx(columns.turns()[i], fit.columnPeriods(), periodPx);
              rowPx[i] = (float) PhaseField.toPx(rows.turns()[i], fit.rowPeriods(), periodPx);
              confidence[i] =
                  (float)
                      Math.min(
                          1,
                          Math.min(columns.amplitude()[i], rows.amplitude()[i])
                              / (0.2 * lighting.white(i) + 8 * lighting.noise()));
            }
          }
          crossings.addAll(columns.crossings(lighting, fit.columnPeriods(), periodPx));
          crossings.addAll(rows.crossings(lighting, fit.rowPeriods(), periodPx));
        });
    return new Decoding(
        lighting.imageOf(columnPx),
        lighting.imageOf(rowPx),
        lighting.imageOf(confidence),
        crossings);
  }

  private Optional<SpeckleMatch.Fit> near(Point2 expectedTurns) {
    Point2 periods = expectedTurns.minus(middleTurns);
    Point2 whole = new Point2(Math.rint(periods.x()), Math.rint(periods.y()));
    return whole.distanceTo(periods) < MOST_MISS
        ? Optional.of(match.at((int) whole.x(), (int) whole.y()))
            .filter(fit -> fit.score() > LEAST_SCORE)
        : Optional.empty();
  }
}

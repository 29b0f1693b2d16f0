package org.chiefray.patterns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.Patch;
import org.chiefray.api.PatternSequence;

/**
 * Compares the speckle cells that a patch shows with the panel's, for each period that it may lie
 * in.
 */
final class SpeckleMatch {
  private static final double SURE_SCORE = 0.7;
  private static final double SURE_LEAD = 0.15;

  /** With fewer cells than this, some period matches by chance. */
  private static final int SURE_CELLS = 12;

  private final List<Speckle> speckles;
  private final List<Cell> cells;

  /**
   * The whole periods that a patch's phases are short of, and how well the speckle agrees, up to
   * one.
   */
  record Fit(int columnPeriods, int rowPeriods, double score) {}

  /**
   * A cell, counted from the phases' zero, with the sum of light minus half of white in each
   * speckle.
   */
  private record Cell(int column, int row, double[] sums) {}

  SpeckleMatch(
      PatternSequence sequence,
      List<Speckle> speckles,
      Patch patch,
      Lighting lighting,
      float[] columnTurns,
      float[] rowTurns) {
    this.speckles = speckles;
    List<float[]> lights =
        speckles.stream()
            .map(speckle -> patch.light(sequence.patterns().indexOf(speckle)).toArray())
            .toList();
    Map<Long, Cell> byPlace = new LinkedHashMap<>();
    int width = patch.width();
    for (int i = 0; i < columnTurns.length; i++) {
      double x = 2.0 * (i % width) / width - 1;
      int line = i / width;
      double y = 2.0 * line / patch.height() - 1;
      double column = Speckle.CELLS_PER_PERIOD * columnTurns[i];
      double row = Speckle.CELLS_PER_PERIOD * rowTurns[i];
      // The corners may hold a neighbour's light.
      if (x * x + y * y < 0.8 && !Double.isNaN(column + row)) {
        int left = (int) Math.floor(column);
        int top = (int) Math.floor(row);
        Cell cell =
            byPlace.computeIfAbsent(
                ((long) left << 32) + top, key -> new Cell(left, top, new double[speckles.size()]));
        // Blur and slip spoil a cell's border first.
        double weight = (column - left) * (left + 1 - column) * (row - top) * (top + 1 - row);
        for (int k = 0; k < lights.size(); k++) {
          cell.sums[k] += weight * (lights.get(k)[i] - lighting.white(i) / 2);
        }
      }
    }
    cells = List.copyOf(byPlace.values());
  }

  /** The one period that fits far better than all others, if there is one. */
  Optional<Fit> sure() {
    Speckle first = speckles.get(0);
    Fit best = new Fit(0, 0, -1);
    double second = -1;
    for (int row = 0;
        cells.size() >= SURE_CELLS && row <= 1 + first.panel().height() / first.periodPx();
        row++) {
      for (int column = 0; column <= 1 + first.panel().width() / first.periodPx(); column++) {
        Fit fit = at(column, row);
        second = Math.max(second, Math.min(fit.score, best.score));
        best = fit.score > best.score ? fit : best;
      }
    }
    return best.score > SURE_SCORE && best.score > second + SURE_LEAD
        ? Optional.of(best)
        : Optional.empty();
  }

  Fit at(int columnPeriods, int rowPeriods) {
    double agreeing = 0;
    double all = Double.MIN_NORMAL;
    for (Cell cell : cells) {
      for (int k = 0; k < cell.sums.length; k++) {
        boolean on =
            speckles
                .get(k)
                .isOn(
                    cell.column + Speckle.CELLS_PER_PERIOD * columnPeriods,
                    cell.row + Speckle.CELLS_PER_PERIOD * rowPeriods);
        agreeing += on ? cell.sums[k] : -cell.sums[k];
        all += Math.abs(cell.sums[k]);
      }
    }
    return new Fit(columnPeriods, rowPeriods, agreeing / all);
  }
}

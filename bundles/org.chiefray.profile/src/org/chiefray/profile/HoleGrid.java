package org.chiefray.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;

/** Holes that can be looked up by column and row. */
final class HoleGrid {
  private final IntSummaryStatistics columns;
  private final IntSummaryStatistics rows;
  private final Map<Long, Point2> points = new HashMap<>();

  HoleGrid(List<Hole> holes) {
    columns = holes.stream().mapToInt(Hole::column).summaryStatistics();
    rows = holes.stream().mapToInt(Hole::row).summaryStatistics();
    holes.forEach(hole -> points.put(key(hole.column(), hole.row()), hole.mm()));
  }

  Optional<Point2> at(int column, int row) {
    return Optional.ofNullable(points.get(key(column, row)));
  }

  /** The shifts of a symmetry that put some turned holes inside this grid, or nearly. */
  List<Placement> shifts(Placement symmetry, List<Hole> turned, int slack) {
    HoleGrid other = new HoleGrid(turned);
    List<Placement> shifts = new ArrayList<>();
    for (int x : between(columns, other.columns, slack)) {
      for (int y : between(rows, other.rows, slack)) {
        shifts.add(symmetry.shifted(x, y));
      }
    }
    return shifts;
  }

  private static int[] between(IntSummaryStatistics fixed, IntSummaryStatistics moved, int slack) {
    int low = fixed.getMin() - moved.getMin();
    int high = fixed.getMax() - moved.getMax();
    return IntStream.rangeClosed(Math.min(low, high) - slack, Math.max(low, high) + slack)
        .toArray();
  }

  private static long key(int column, int row) {
    return column * 1_000_003L + row;
  }
}

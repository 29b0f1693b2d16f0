package org.chiefray.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

/**
 * How well one pattern of errors lies on another.
 *
 * @param overlap the share of the holes that find a partner
 * @param deviations their correlation, in deviations of what chance gives
 */
record Match(Placement placement, double overlap, double deviations) {
  /** The best of some thousand wrong placements reaches about four. */
  private static final double SURE = 5;

  private static final double LEAST_OVERLAP = 0.6;
  private static final int SLACK = 2;

  /** The holes that are compared; more only cost time. */
  private static final int MOST_HOLES = 500;

  /** Every placement of what was seen on what is known, in any flip, that covers most of it. */
  static List<Match> all(List<Hole> seen, List<Hole> known, Progress progress) {
    HoleGrid grid = new HoleGrid(known);
    int stride = 1 + seen.size() / (MOST_HOLES + 1);
    List<Match> matches = new ArrayList<>();
    for (Placement symmetry : Placement.symmetries()) {
      progress.checkCancelled();
      List<Hole> turned =
          IntStream.iterate(0, i -> i < seen.size(), i -> i + stride)
              .mapToObj(seen::get)
              .map(symmetry::apply)
              .toList();
      grid.shifts(symmetry, turned, SLACK).stream()
          .map(placement -> of(placement, turned, grid))
          .filter(match -> match.overlap >= LEAST_OVERLAP)
          .forEach(matches::add);
    }
    return matches;
  }

  boolean isSure() {
    return deviations >= SURE;
  }

  /** Whether a true match of so many holes, with this correlation, could not have been missed. */
  static boolean wouldShow(double correlation, int holes) {
    return correlation * Math.sqrt(2.0 * Math.min(holes, MOST_HOLES)) >= 1.6 * SURE;
  }

  private static Match of(Placement placement, List<Hole> turned, HoleGrid known) {
    // Directions alone, so that a few wild holes cannot outweigh the rest.
    double agreement = 0;
    int pairs = 0;
    for (Hole hole : turned) {
      Optional<Point2> partner =
          known.at(hole.column() + placement.columns(), hole.row() + placement.rows());
      if (partner.isPresent()) {
        Point2 a = hole.mm();
        Point2 b = partner.get();
        agreement +=
            (a.x() * b.x() + a.y() * b.y()) / (a.length() * b.length() + Double.MIN_NORMAL);
        pairs++;
      }
    }
    return new Match(
        placement, pairs / (double) turned.size(), agreement * Math.sqrt(2.0 / Math.max(1, pairs)));
  }
}

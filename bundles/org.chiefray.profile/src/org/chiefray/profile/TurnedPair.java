package org.chiefray.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

/**
 * The holes that two scans of one mask share.
 *
 * @param first the holes, with their places in the first scan
 * @param secondMm the same holes' places in the second
 */
record TurnedPair(List<Hole> first, List<Point2> secondMm) {
  private static final double LEAST_TURN_DEG = 60;

  /** Errors below this may be the scanner's own, and need not match. */
  private static final double TELLING_MM = 0.012;

  /** Refuses scans of different masks, and scans that are not a quarter turn apart. */
  static TurnedPair of(MaskScan a, MaskScan b, double pitchMm, Progress progress) {
    List<Hole> patternA = Patterns.of(a.errors(pitchMm));
    List<Hole> patternB = Patterns.of(b.errors(pitchMm));
    List<Match> matches = Match.all(patternB, patternA, progress);
    Optional<Match> sure =
        matches.stream().filter(Match::isSure).max(Comparator.comparingDouble(Match::deviations));
    String both = a.name() + " and " + b.name();
    if (matches.isEmpty()
        || sure.isEmpty()
            && Math.max(Patterns.sizeMm(patternA), Patterns.sizeMm(patternB)) > TELLING_MM) {
      throw new ChiefrayException(
          both + " do not show the same mask.",
          "Give the two scans of the first mask, then the two of the next, at 600 dpi or more.");
    }
    // A flawless mask has no pattern. Its outline then tells the turn, unless it is square.
    Placement placement =
        sure.or(
                () ->
                    matches.stream()
                        .filter(match -> !match.placement().mirrored())
                        .max(
                            Comparator.comparingDouble(
                                match ->
                                    match.overlap()
                                        + (isTurned(a, b, match.placement()) ? 0.01 : 0))))
            .orElse(matches.get(0))
            .placement();
    if (placement.mirrored()) {
      throw new ChiefrayException(
          "The mask lies on different faces in " + both + ".",
          "Keep it the same side up, and give it a quarter turn on the glass.");
    }
    if (!isTurned(a, b, placement)) {
      throw new ChiefrayException(
          "The mask is not a quarter turn apart in " + both + ".",
          "Turn the mask itself on the glass, not the picture, and switch off automatic rotation.");
    }
    HoleGrid grid = new HoleGrid(a.holes());
    List<Hole> first = new ArrayList<>();
    List<Point2> second = new ArrayList<>();
    for (Hole hole : b.holes()) {
      Hole label = placement.apply(hole);
      grid.at(label.column(), label.row())
          .ifPresent(
              place -> {
                first.add(label.with(place));
                second.add(hole.mm());
              });
    }
    return new TurnedPair(first, second);
  }

  private static boolean isTurned(MaskScan a, MaskScan b, Placement placement) {
    double turnRad =
        a.layout().angleRad() - b.layout().angleRad() + placement.quarterTurns() * Math.PI / 2;
    return Math.abs(Math.sin(turnRad)) > Math.sin(Math.toRadians(LEAST_TURN_DEG));
  }

  /** Only the holes whose indices pass a test. */
  TurnedPair only(IntPredicate kept) {
    int[] indices = IntStream.range(0, first.size()).filter(kept).toArray();
    return new TurnedPair(
        Arrays.stream(indices).mapToObj(first::get).toList(),
        Arrays.stream(indices).mapToObj(secondMm::get).toList());
  }
}

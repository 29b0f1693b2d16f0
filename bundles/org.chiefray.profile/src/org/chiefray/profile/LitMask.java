package org.chiefray.profile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;

/**
 * The lit part of a mask, as found in a profile.
 *
 * @param placesMm each lit hole's place, in the order given; the nominal one if it was not measured
 * @param profileMask which of the profile's masks it is; empty if their errors are too small to
 *     tell
 */
public record LitMask(List<Point2> placesMm, OptionalInt profileMask) {
  /** Copies the list. */
  public LitMask {
    placesMm = List.copyOf(placesMm);
  }

  /**
   * Finds the lit holes by their pattern of errors, in any flip.
   *
   * @param litPx the lit holes, each with the projector pixel of its chief ray
   * @return empty if they cannot be part of any of the profile's masks
   */
  public static Optional<LitMask> find(List<Hole> litPx, RigProfile profile, Progress progress) {
    List<Point2> nominalMm = litPx.stream().map(hole -> hole.nominalMm(profile.pitchMm())).toList();
    Optional<Homography> toMask = Homography.fit(litPx.stream().map(Hole::mm).toList(), nominalMm);
    LitMask unknown = new LitMask(nominalMm, OptionalInt.empty());
    if (toMask.isEmpty()) {
      return Optional.of(unknown);
    }
    List<Hole> seen =
        Patterns.of(
            litPx.stream()
                .map(
                    hole ->
                        hole.with(
                            toMask.get().apply(hole.mm()).minus(hole.nominalMm(profile.pitchMm()))))
                .toList());
    Optional<LitMask> found = Optional.empty();
    double most = 0;
    for (int mask = 0; mask < profile.masks().size(); mask++) {
      List<Hole> known = Patterns.of(profile.masks().get(mask));
      List<Match> matches = Match.all(seen, known, progress);
      for (Match match : matches) {
        if (match.isSure() && match.deviations() > most) {
          most = match.deviations();
          found = Optional.of(placed(litPx, match.placement(), profile, mask));
        }
      }
      if (found.isEmpty()
          && !matches.isEmpty()
          && !Match.wouldShow(expectedCorrelation(seen, known, profile), seen.size())) {
        found = Optional.of(unknown);
      }
    }
    return found;
  }

  /** The known pattern's true part, over all that scatters in either measurement of it. */
  private static double expectedCorrelation(List<Hole> seen, List<Hole> known, RigProfile profile) {
    double knownMm = Patterns.sizeMm(known);
    // Twice the deviation, since what both mask scans get wrong alike does not show in it.
    double trueSquare = Math.max(0, knownMm * knownMm - Math.pow(2 * profile.holeStdMm(), 2));
    return Math.min(1, trueSquare / (knownMm * Patterns.sizeMm(seen) + Double.MIN_NORMAL));
  }

  private static LitMask placed(List<Hole> lit, Placement placement, RigProfile profile, int mask) {
    HoleGrid errors = new HoleGrid(profile.masks().get(mask));
    return new LitMask(
        lit.stream()
            .map(
                hole -> {
                  Hole there = placement.apply(hole);
                  return hole.nominalMm(profile.pitchMm())
                      .plus(
                          errors
                              .at(there.column(), there.row())
                              .map(placement::back)
                              .orElse(new Point2(0, 0)));
                })
            .toList(),
        OptionalInt.of(mask));
  }

  /** The largest departure of a profile's masks from a square grid, as a share. */
  public static double gridError(RigProfile profile) {
    return profile.masks().stream()
        .mapToDouble(
            errors -> {
              double smoothSquare =
                  Math.pow(Patterns.sizeMm(errors), 2)
                      - Math.pow(Patterns.sizeMm(Patterns.rest(errors, 1)), 2);
              Point2 middleMm =
                  Statistics.centroid(
                      errors.stream().map(hole -> hole.nominalMm(profile.pitchMm())).toList());
              return 2
                  * Math.sqrt(Math.max(0, smoothSquare))
                  / Patterns.sizeMm(
                      errors.stream()
                          .map(hole -> hole.with(hole.nominalMm(profile.pitchMm()).minus(middleMm)))
                          .toList());
            })
        .max()
        .orElse(0);
  }
}

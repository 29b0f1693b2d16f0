package org.chiefray.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.LevenbergMarquardt;
import org.chiefray.geometry.Statistics;

/** From two scans of each mask, a quarter turn apart, to a profile. */
public final class Measurement {
  private static final double OUTLIER_MEDIANS = 4;

  /** Unevenness is fitted if it takes away this share of the variance. */
  private static final double UNEVEN_GAIN = 0.1;

  /** Past this the scans cannot improve on an ordinary cutter. */
  private static final double MOST_SCATTER_MM = 0.03;

  private static final double MOST_STRETCH = 0.05;

  private record Fit(Rigidity model, LevenbergMarquardt.Minimum minimum) {
    double variance() {
      return minimum.residualVariance();
    }
  }

  private Measurement() {}

  /** The scans come in pairs: both of the first mask, then both of the next. */
  public static RigProfile of(List<MaskScan> scans, double pitchMm, Progress progress) {
    List<TurnedPair> all =
        IntStream.range(0, scans.size() / 2)
            .mapToObj(
                mask ->
                    TurnedPair.of(scans.get(2 * mask), scans.get(2 * mask + 1), pitchMm, progress))
            .toList();
    Fit rough = best(all, progress);
    List<TurnedPair> pairs =
        IntStream.range(0, all.size())
            .mapToObj(mask -> withoutOutliers(all.get(mask), mask, rough))
            .toList();
    Fit fit = best(pairs, progress);
    double[] found = fit.minimum.parameters();
    double holeStdMm = Math.sqrt(fit.variance()) / 2;
    if (holeStdMm > MOST_SCATTER_MM || Math.hypot(found[0], found[1]) > MOST_STRETCH) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "The scans of a mask disagree: by %.3f mm from hole to hole, after a stretch of %.1f %%.",
              2 * holeStdMm,
              100 * found[0]),
          "Press the masks flat on the glass, and scan all at one resolution of 600 dpi or more.");
    }
    double std =
        fit.minimum
            .equations()
            .covariance(2)
            .map(
                covariance ->
                    Math.sqrt(
                        fit.variance() * Math.max(covariance.get(0, 0), covariance.get(1, 1))))
            .orElseThrow(Measurement::notFixed);
    return new RigProfile(
        pitchMm,
        new RigProfile.Scanner(found[0], found[1], std, fit.model.unevenness(found)),
        holeStdMm,
        IntStream.range(0, pairs.size())
            .mapToObj(mask -> new MaskScan("", fit.model.places(found, mask)).errors(pitchMm))
            .toList());
  }

  /** The distance between neighbouring holes in a scan, in the unit of its places. */
  public static double pitchOf(MaskScan scan) {
    return scan.layout().scale();
  }

  private static Fit best(List<TurnedPair> pairs, Progress progress) {
    Fit even =
        fit(new Rigidity(pairs, Optional.empty()), progress).orElseThrow(Measurement::notFixed);
    return Stream.of(new Point2(1, 0), new Point2(0, 1))
        .flatMap(axis -> fit(new Rigidity(pairs, Optional.of(axis)), progress).stream())
        .min(Comparator.comparingDouble(Fit::variance))
        .filter(uneven -> uneven.variance() < (1 - UNEVEN_GAIN) * even.variance())
        .orElse(even);
  }

  private static Optional<Fit> fit(Rigidity model, Progress progress) {
    return LevenbergMarquardt.minimise(model, model.start(), progress)
        .map(minimum -> new Fit(model, minimum));
  }

  /** Dust in a hole moves its dot in one scan only. */
  private static TurnedPair withoutOutliers(TurnedPair pair, int mask, Fit fit) {
    double[] missesMm =
        IntStream.range(0, pair.first().size())
            .mapToDouble(i -> fit.model.missMm(fit.minimum.parameters(), mask, i).length())
            .toArray();
    double limitMm = OUTLIER_MEDIANS * Statistics.median(missesMm);
    return pair.only(i -> missesMm[i] <= limitMm);
  }

  private static ChiefrayException notFixed() {
    return new ChiefrayException(
        "The mask scans do not fix the scanner's stretch.",
        "Scan each whole mask twice, a quarter turn apart.");
  }
}

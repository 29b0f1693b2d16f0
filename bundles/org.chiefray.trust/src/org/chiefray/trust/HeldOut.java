package org.chiefray.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Progress;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/** Chooses terms by how well they predict observations that the fit has not seen. */
final class HeldOut {
  private static final int FOLDS = 4;

  /** The gain in log-likelihood that each further step must bring. Chance stays well below it. */
  private static final double PRICE = 8;

  /** Misses this small may be the extractor's own bias, which says nothing of lens or rig. */
  private static final double FLOOR_PX = 0.02;

  private final LinearFit fit;
  private final List<NormalEquations> training;

  HeldOut(LinearFit fit) {
    this.fit = fit;
    training =
        IntStream.range(0, FOLDS)
            .mapToObj(fold -> fit.equations(row -> LinearFit.group(row, FOLDS) != fold))
            .toList();
  }

  /** Changes one thing at a time, for as long as that pays. */
  Terms best(Terms start, Set<Flaw.Family> families, Progress progress) {
    Map<Terms, Double> costs = new HashMap<>();
    Terms best = start;
    while (true) {
      progress.checkCancelled();
      Terms from = best;
      best =
          Stream.of(
                  Stream.of(from),
                  Arrays.stream(DistortionModel.values()).map(from::with),
                  families.stream().sorted().map(from::toggled))
              .flatMap(terms -> terms)
              .min(Comparator.comparingDouble(terms -> costs.computeIfAbsent(terms, this::cost)))
              .orElse(from);
      if (best.equals(from)) {
        return best;
      }
    }
  }

  private double cost(Terms terms) {
    List<double[]> steps = new ArrayList<>();
    training.forEach(data -> fit.holding(data, terms).solve().ifPresent(steps::add));
    if (steps.size() < FOLDS) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = PRICE * terms.steps();
    for (Row.Kind kind : List.of(Row.Kind.POINT, Row.Kind.SURFACE)) {
      double[] missesPx =
          fit.rows().stream()
              .filter(row -> row.kind() == kind)
              .mapToDouble(row -> row.missAfter(steps.get(LinearFit.group(row, FOLDS))))
              .toArray();
      cost += missesPx.length * Math.log(Math.hypot(Statistics.rms(missesPx), FLOOR_PX));
    }
    return cost;
  }
}

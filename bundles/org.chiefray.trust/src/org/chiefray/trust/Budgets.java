package org.chiefray.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.NormalEquations;
import org.ejml.data.DMatrixRMaj;

/**
 * Carries noise and tolerances through to the intrinsics. The total is the covariance of the fit in
 * which every flaw is free. The fit that was really made takes its part from noise, and the rest is
 * shared among the flaws that it left out, by what each could still do to it.
 */
final class Budgets {
  private static final int SIZE = Linearisation.INTRINSICS;

  private final LinearFit fit;
  private final Terms terms;

  /**
   * The first rows of the covariance of the fit that was made: how the intrinsics answer a push.
   */
  private final double[][] gains;

  private final Map<Source, double[]> variances = new EnumMap<>(Source.class);

  private Budgets(LinearFit fit, Terms terms, double[][] gains) {
    this.fit = fit;
    this.terms = terms;
    this.gains = gains;
  }

  /**
   * Empty if the rays do not fix the lens.
   *
   * @param applied the change of the intrinsics that the reported result already holds
   */
  static Optional<Budget> of(LinearFit fit, Terms terms, double[] applied) {
    NormalEquations widest = fit.widest(terms.distortion());
    double[] step = fit.solved(widest);
    double[] unapplied =
        IntStream.range(0, SIZE).mapToDouble(i -> fit.isRig() ? step[i] - applied[i] : 0).toArray();
    return widest
        .covariance(SIZE + fit.flaws().size())
        .flatMap(
            covariance ->
                fit.holding(fit.equations(row -> true), terms)
                    .covarianceRows(SIZE)
                    .map(gains -> new Budgets(fit, terms, gains).sum(covariance, unapplied)));
  }

  private Budget sum(DMatrixRMaj widest, double[] unapplied) {
    addRows();
    if (fit.isRig()) {
      addHeldUnknowns(widest);
      add(variances, Source.SUSPECTED, i -> unapplied[i] * unapplied[i]);
    }
    DMatrixRMaj total = new DMatrixRMaj(SIZE, SIZE);
    Arrays.setAll(
        total.data,
        i -> widest.get(i / SIZE, i % SIZE) + unapplied[i / SIZE] * unapplied[i % SIZE]);
    double size = variances.values().stream().mapToDouble(Budgets::size).sum();
    List<Budget.Share> shares =
        variances.entrySet().stream()
            .map(
                part ->
                    new Budget.Share(
                        part.getKey(), deviations(part.getValue()), size(part.getValue()) / size))
            .filter(share -> share.fraction() > 1e-9)
            .sorted(Comparator.comparingDouble(share -> -share.fraction()))
            .toList();
    return new Budget(
        IntrinsicsBlock.deviations(terms.distortion(), total, 1),
        deviations(variances.getOrDefault(Source.NOISE, new double[SIZE])),
        shares,
        modes(total));
  }

  private void addRows() {
    // What the pinholes' rows scatter beyond those of the surface is the pinholes' own error.
    double noiseShare =
        fit.isRig()
            ? Math.min(1, Math.pow(fit.noisePx(Row.Kind.SURFACE) / fit.noisePx(Row.Kind.POINT), 2))
            : 1;
    for (Row row : fit.rows()) {
      double[] squares =
          Arrays.stream(gains)
              .mapToDouble(gain -> Math.pow(row.change(gain) / fit.doubtPx(row.kind()), 2))
              .toArray();
      boolean point = row.kind() == Row.Kind.POINT;
      double share =
          point ? noiseShare : Math.pow(fit.noisePx(row.kind()) / fit.doubtPx(row.kind()), 2);
      add(variances, Source.NOISE, i -> share * squares[i]);
      add(variances, point ? Source.HOLES : Source.BIAS, i -> (1 - share) * squares[i]);
    }
  }

  private void addHeldUnknowns(DMatrixRMaj widest) {
    Map<Source, double[]> leftOut = new EnumMap<>(Source.class);
    for (int k = IntrinsicsBlock.size(terms.distortion()); k < widest.numRows; k++) {
      int unknown = k;
      Source source = unknown < SIZE ? Source.DISTORTION : fit.flaws().get(unknown - SIZE).source();
      double weight = fit.weight(unknown, terms);
      if (fit.isFree(unknown, terms)) {
        add(variances, source, i -> weight * Math.pow(gains[i][unknown], 2));
      } else {
        add(
            leftOut,
            source,
            i -> Math.pow(weight * gains[i][unknown], 2) * widest.get(unknown, unknown));
      }
    }
    // The flaws' doubts are correlated, so their parts are scaled to fill just what is missing.
    leftOut.forEach(
        (source, part) ->
            add(
                variances,
                source,
                i ->
                    part[i]
                        * Math.max(0, widest.get(i, i) - gains[i][i])
                        / (leftOut.values().stream().mapToDouble(any -> any[i]).sum()
                            + Double.MIN_NORMAL)));
  }

  private static void add(
      Map<Source, double[]> parts, Source source, IntToDoubleFunction variance) {
    double[] part = parts.computeIfAbsent(source, absent -> new double[SIZE]);
    Arrays.setAll(part, i -> part[i] + variance.applyAsDouble(i));
  }

  private Intrinsics deviations(double[] variance) {
    return new IntrinsicsBlock(
            terms.distortion(), Arrays.stream(variance).map(Math::sqrt).toArray())
        .intrinsics();
  }

  private static double size(double[] variance) {
    return Arrays.stream(variance, 0, 4).sum();
  }

  /** Cholesky's columns. EJML's own refuses a matrix with terms held fixed. */
  private static List<Intrinsics> modes(DMatrixRMaj covariance) {
    DMatrixRMaj rest = covariance.copy();
    List<Intrinsics> modes = new ArrayList<>();
    for (int k = 0; k < SIZE; k++) {
      if (rest.get(k, k) > 1e-16 + 1e-9 * covariance.get(k, k)) {
        double[] mode = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
          mode[i] = rest.get(i, k) / Math.sqrt(rest.get(k, k));
        }
        for (int i = 0; i < SIZE * SIZE; i++) {
          rest.data[i] -= mode[i / SIZE] * mode[i % SIZE];
        }
        modes.add(new IntrinsicsBlock(DistortionModel.FULL, mode).intrinsics());
      }
    }
    return modes;
  }
}

package org.chiefray.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.NormalEquations;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Carries noise and tolerances through to the intrinsics. With P the covariance of the fit in which
 * every flaw is free, each part A of its normal matrix contributes P A P, and the parts add up to
 * P.
 */
final class Budgets {
  private static final int SIZE = Linearisation.INTRINSICS;

  private final LinearFit fit;
  private final DistortionModel fitted;
  private final double[][] gains;
  private final Map<Source, DMatrixRMaj> parts = new EnumMap<>(Source.class);

  private Budgets(LinearFit fit, DistortionModel fitted, double[][] gains) {
    this.fit = fit;
    this.fitted = fitted;
    this.gains = gains;
  }

  /**
   * Empty if the rays do not fix the lens.
   *
   * @param applied the change of the intrinsics that the reported result already holds
   */
  static Optional<Budget> of(LinearFit fit, DistortionModel fitted, double[] applied) {
    NormalEquations equations = fit.widest(fitted);
    double[] step = fit.solved(equations);
    return equations
        .covarianceRows(SIZE)
        .map(
            gains ->
                new Budgets(fit, fitted, gains)
                    .sum(
                        IntStream.range(0, SIZE).mapToDouble(i -> step[i] - applied[i]).toArray()));
  }

  private Budget sum(double[] unapplied) {
    boolean rig =
        !fit.flaws().isEmpty()
            || fit.rows().stream().anyMatch(row -> row.kind() == Row.Kind.SURFACE);
    // What the pinholes' rows scatter beyond those of the surface is the pinholes' own error.
    double noiseShare =
        rig
            ? Math.min(1, Math.pow(fit.noisePx(Row.Kind.SURFACE) / fit.noisePx(Row.Kind.POINT), 2))
            : 1;
    for (Row row : fit.rows()) {
      double[] effect = new double[SIZE];
      Arrays.setAll(
          effect,
          i ->
              IntStream.range(0, row.unknowns().length)
                      .mapToDouble(k -> gains[i][row.unknowns()[k]] * row.slopes()[k])
                      .sum()
                  / fit.doubtPx(row.kind()));
      boolean point = row.kind() == Row.Kind.POINT;
      double share =
          point ? noiseShare : Math.pow(fit.noisePx(row.kind()) / fit.doubtPx(row.kind()), 2);
      add(Source.NOISE, effect, share);
      add(point ? Source.HOLES : Source.BIAS, effect, 1 - share);
    }
    if (rig) {
      for (int i = IntrinsicsBlock.size(fitted); i < SIZE + fit.flaws().size(); i++) {
        int unknown = i;
        add(
            unknown < SIZE ? Source.DISTORTION : fit.flaws().get(unknown - SIZE).source(),
            Arrays.stream(gains).mapToDouble(gain -> gain[unknown]).toArray(),
            fit.weight(unknown));
      }
      add(Source.SUSPECTED, unapplied, 1);
    }
    DMatrixRMaj total = new DMatrixRMaj(SIZE, SIZE);
    parts.values().forEach(part -> CommonOps_DDRM.addEquals(total, part));
    List<Budget.Share> shares =
        parts.entrySet().stream()
            .map(
                part ->
                    new Budget.Share(
                        part.getKey(),
                        deviations(part.getValue()),
                        size(part.getValue()) / size(total)))
            .filter(share -> share.fraction() > 1e-9)
            .sorted(Comparator.comparingDouble(share -> -share.fraction()))
            .toList();
    return new Budget(deviations(total), deviations(part(Source.NOISE)), shares, modes(total));
  }

  private void add(Source source, double[] effect, double weight) {
    DMatrixRMaj part = part(source);
    for (int i = 0; i < SIZE * SIZE; i++) {
      part.data[i] += weight * effect[i / SIZE] * effect[i % SIZE];
    }
  }

  private DMatrixRMaj part(Source source) {
    return parts.computeIfAbsent(source, absent -> new DMatrixRMaj(SIZE, SIZE));
  }

  private Intrinsics deviations(DMatrixRMaj covariance) {
    return IntrinsicsBlock.deviations(fitted, covariance, 1);
  }

  private static double size(DMatrixRMaj covariance) {
    return IntStream.range(0, 4).mapToDouble(i -> covariance.get(i, i)).sum();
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

package org.chiefray.trust;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;
import org.ejml.data.DMatrixRMaj;

/**
 * Solves a {@link Linearisation}. Each flaw is held by its tolerance, so one that the rays cannot
 * show stays near zero and keeps its doubt.
 */
final class LinearFit {
  /** Deviations of k1 and k2 among lenses that are sold as free of distortion. */
  private static final double[] RADIAL_TOLERANCES = {0.02, 0.05};

  private static final int FIRST_TERM = IntrinsicsBlock.size(DistortionModel.NONE);
  private static final double FIXED = 1e24;
  private static final double SQUARE_WEIGHT = 1e6;
  private static final double LEAST_NOISE_PX = 0.002;
  private static final int TUNING_ROUNDS = 6;

  /**
   * Blobs are misread alike, so many say no more of their shapes and rims than about so many would.
   */
  private static final double INDEPENDENT_BLOBS = 8;

  private final List<Row> rows;
  private final List<Flaw> flaws;
  private final int unknowns;
  private final boolean squarePixels;
  private final boolean rig;

  /** Where the equations were linearised: the intrinsics, then the flaws' amounts. */
  private final double[] present;

  private final double[] noisePx = new double[Row.Kind.values().length];
  private final double[] widths;
  private final double biasFactor;

  LinearFit(
      Problem problem,
      Solution solution,
      List<Flaw> flaws,
      double[] amounts,
      boolean squarePixels) {
    Linearisation linearisation = new Linearisation(problem, solution);
    this.flaws = flaws;
    rig = problem.observations().get(0).hits().size() > 1;
    this.squarePixels = squarePixels;
    rows = linearisation.rows(flaws);
    unknowns = linearisation.unknowns(flaws);
    biasFactor =
        linearisation.isThinLens()
            ? Math.sqrt(Math.max(1, problem.used().size() / INDEPENDENT_BLOBS))
            : 1;
    present = new double[Linearisation.INTRINSICS + flaws.size()];
    IntrinsicsBlock.initialise(DistortionModel.FULL, solution.intrinsics(), present);
    System.arraycopy(amounts, 0, present, Linearisation.INTRINSICS, amounts.length);
    widths = new double[flaws.size()];
    Arrays.fill(widths, 1);
    // From equal weights, the rounds can slide a mask to the lens, where no hole's error shows.
    weighAfter(new double[unknowns]);
    for (int round = 0; round < (flaws.isEmpty() ? 1 : TUNING_ROUNDS); round++) {
      tune(problem.distortion());
    }
  }

  private void weighAfter(double[] step) {
    double spare = Math.max(0.3, 1 - (unknowns - flaws.size() / 2.0) / rows.size());
    for (Row.Kind kind : Row.Kind.values()) {
      noisePx[kind.ordinal()] = Math.hypot(LEAST_NOISE_PX, rmsPx(kind, step) / Math.sqrt(spare));
    }
  }

  /** Weighs each kind of row by its scatter, and widens tolerances that the rig clearly exceeds. */
  private void tune(DistortionModel fitted) {
    NormalEquations equations = widest(fitted);
    double[] step = solved(equations);
    weighAfter(step);
    equations
        .covariance(present.length)
        .ifPresent(covariance -> widen(amountsAfter(step), covariance));
  }

  private void widen(double[] amounts, DMatrixRMaj covariance) {
    for (Source source : Source.values()) {
      int[] members =
          IntStream.range(0, amounts.length).filter(i -> flaws.get(i).source() == source).toArray();
      double variance =
          Arrays.stream(members)
              .mapToDouble(
                  i ->
                      amounts[i] * amounts[i]
                          + covariance.get(
                              Linearisation.INTRINSICS + i, Linearisation.INTRINSICS + i))
              .average()
              .orElse(0);
      Arrays.stream(members).forEach(i -> widths[i] = Math.sqrt(Math.max(1, variance)));
    }
  }

  /** The equations of some rows, without anything that holds the unknowns. */
  NormalEquations equations(Predicate<Row> chosen) {
    NormalEquations equations = new NormalEquations(unknowns);
    rows.stream()
        .filter(chosen)
        .forEach(row -> row.addTo(equations, Math.pow(doubtPx(row.kind()), -2)));
    return equations;
  }

  /** A copy of some equations in which only these terms are free. */
  NormalEquations holding(NormalEquations data, Terms terms) {
    return held(data, unknown -> weight(unknown, terms));
  }

  /** Whether some terms solve for a distortion term or a flaw. */
  boolean isFree(int unknown, Terms terms) {
    return unknown < Linearisation.INTRINSICS
        ? unknown < IntrinsicsBlock.size(terms.distortion())
        : terms.families().contains(flaws.get(unknown - Linearisation.INTRINSICS).family());
  }

  /** How firmly some terms hold a distortion term or a flaw at zero. */
  double weight(int unknown, Terms terms) {
    if (!isFree(unknown, terms)) {
      return FIXED;
    }
    return unknown < Linearisation.INTRINSICS ? 0 : weight(unknown);
  }

  /** Whether each ray is seen on a mask and on a surface. */
  boolean isRig() {
    return rig;
  }

  /** The equations of all rows, with all that has a tolerance held by that alone. */
  NormalEquations widest(DistortionModel fitted) {
    return held(
        equations(row -> true),
        unknown -> unknown < IntrinsicsBlock.size(fitted) ? 0 : weight(unknown));
  }

  /** The inverse variance of a distortion term that is not fitted, or of a flaw. */
  private double weight(int unknown) {
    if (unknown >= Linearisation.INTRINSICS) {
      return Math.pow(widths[unknown - Linearisation.INTRINSICS], -2);
    }
    return unknown - FIRST_TERM < RADIAL_TOLERANCES.length && rig
        ? Math.pow(RADIAL_TOLERANCES[unknown - FIRST_TERM], -2)
        : FIXED;
  }

  private NormalEquations held(NormalEquations data, IntToDoubleFunction weights) {
    NormalEquations equations = data.copy();
    for (int unknown = FIRST_TERM; unknown < present.length; unknown++) {
      equations.addPrior(unknown, -present[unknown], weights.applyAsDouble(unknown));
    }
    if (squarePixels) {
      equations.add(new int[] {0, 1}, new double[] {1, -1}, present[1] - present[0], SQUARE_WEIGHT);
    }
    return equations;
  }

  /** The step that solves some equations; none if they leave an unknown free. */
  double[] solved(NormalEquations equations) {
    return equations.solve().orElseGet(() -> new double[unknowns]);
  }

  /** Amounts that were held at zero come out as exactly that. */
  double[] amountsAfter(double[] step) {
    return IntStream.range(Linearisation.INTRINSICS, present.length)
        .mapToDouble(i -> present[i] + step[i])
        .map(amount -> Math.abs(amount) < 1e-9 ? 0 : amount)
        .toArray();
  }

  private double rmsPx(Row.Kind kind, double[] step) {
    return Statistics.rms(
        rows.stream()
            .filter(row -> row.kind() == kind)
            .mapToDouble(row -> row.missAfter(step))
            .toArray());
  }

  double noisePx(Row.Kind kind) {
    return noisePx[kind.ordinal()];
  }

  /** The deviation that rows of a kind are weighed by: their noise, with room for bias. */
  double doubtPx(Row.Kind kind) {
    return noisePx(kind) * (kind == Row.Kind.POINT ? 1 : biasFactor);
  }

  /** Takes back the wider tolerances of flaws that held-out rays did not call for. */
  void narrowAllBut(Set<Flaw.Family> families) {
    Arrays.setAll(widths, i -> families.contains(flaws.get(i).family()) ? widths[i] : 1);
  }

  List<Row> rows() {
    return rows;
  }

  List<Flaw> flaws() {
    return flaws;
  }

  /** Deals observations into a number of groups, in no pattern that a lattice could share. */
  static int group(Row row, int groups) {
    return (int) (row.observation() * 0.6180339887498949 % 1 * groups);
  }
}

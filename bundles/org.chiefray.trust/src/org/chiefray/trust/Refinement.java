package org.chiefray.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;

/**
 * Solves, adds the terms that held-out observations call for, and solves again. Flaws of the rig
 * are taken out of the points, so this works with any solver.
 */
public final class Refinement {
  private static final int MOST_ROUNDS = 8;

  /**
   * A change of the amounts below this share of the largest, or of one tolerance, ends the rounds.
   */
  private static final double SETTLED = 0.02;

  private final Freedom freedom;
  private final UnaryOperator<Problem> screening;
  private final Function<Problem, Solution> solver;
  private final Progress progress;

  /**
   * The corrected problem with its exclusions, and a solution whose deviations are the budget's
   * total.
   */
  public record Result(Problem problem, Solution solution, Audit audit) {}

  private record Round(
      Problem problem, Solution solution, Terms terms, double[] amounts, LinearFit fit) {}

  /** The screening returns its problem with the outliers excluded. */
  public Refinement(
      Freedom freedom,
      UnaryOperator<Problem> screening,
      Function<Problem, Solution> solver,
      Progress progress) {
    this.freedom = freedom;
    this.screening = screening;
    this.solver = solver;
    this.progress = progress;
  }

  /** The last plane of a rig's problem is its surface. */
  public Result run(Problem given) {
    Problem kept = firstSolvable(given);
    Solution first = solver.apply(kept);
    List<Flaw> flaws =
        freedom.rig().map(tolerances -> RigFlaws.of(kept, first, tolerances)).orElse(List.of());
    Set<Flaw.Family> always = freedom.squarePixels() ? Set.of(Flaw.Family.SCALES) : Set.of();
    // A clipped pupil would pass for a flaw with a solver that trusts the rims.
    boolean mayRemove = freedom.removesFlaws() && first.lens().isPresent();
    Set<Flaw.Family> optional =
        flaws.stream()
            .map(Flaw::family)
            .filter(family -> mayRemove && !always.contains(family))
            .collect(Collectors.toSet());
    Round round =
        round(kept, new Terms(kept.distortion(), always), flaws, new double[flaws.size()]);
    Terms wanted = wanted(round, optional);
    for (int count = 0; count < MOST_ROUNDS; count++) {
      Terms terms = freedom.addsDistortion() ? wanted : wanted.with(given.distortion());
      double[] amounts = round.fit.amountsAfter(step(round.fit, terms));
      boolean same = terms.equals(round.terms);
      if (same && isSettled(round.amounts, amounts)) {
        break;
      }
      Problem corrected =
          new Problem(
              given.panel(),
              given.planes(),
              given.observations().stream()
                  .map(one -> Flaw.corrected(one, flaws, amounts))
                  .toList(),
              terms.distortion(),
              given.excluded());
      try {
        round =
            round(
                same ? corrected.excluding(round.problem.excluded()) : screening.apply(corrected),
                terms,
                flaws,
                amounts);
      } catch (ChiefrayException tooWeakForMoreTerms) {
        // The last round stands, and the audit says what it lacks.
        break;
      }
      wanted = wanted(round, optional);
    }
    round.fit.narrowAllBut(round.terms.families());
    return result(round, wanted.distortion());
  }

  /** Distortion is always tried, so that no flaw is made to stand in for it. */
  private Terms wanted(Round round, Set<Flaw.Family> optional) {
    return new HeldOut(round.fit).best(round.terms, optional, progress);
  }

  /** A lens may distort so much that a fit without its terms finds no minimum. */
  private Problem firstSolvable(Problem given) {
    try {
      return solvable(given);
    } catch (ChiefrayException refusal) {
      if (!freedom.addsDistortion()) {
        throw refusal;
      }
      try {
        return solvable(
            new Problem(
                given.panel(),
                given.planes(),
                given.observations(),
                DistortionModel.FULL,
                given.excluded()));
      } catch (ChiefrayException noBetter) {
        throw refusal;
      }
    }
  }

  private Problem solvable(Problem problem) {
    Problem kept = screening.apply(problem);
    solver.apply(kept);
    return kept;
  }

  private Round round(Problem problem, Terms terms, List<Flaw> flaws, double[] amounts) {
    Solution solution = solver.apply(problem);
    return new Round(
        problem,
        solution,
        terms,
        amounts,
        new LinearFit(problem, solution, flaws, amounts, freedom.squarePixels()));
  }

  private static double[] step(LinearFit fit, Terms terms) {
    return fit.solved(fit.holding(fit.equations(row -> true), terms));
  }

  private static boolean isSettled(double[] before, double[] after) {
    double limit = SETTLED * Arrays.stream(after).map(Math::abs).reduce(1, Math::max);
    return IntStream.range(0, after.length).allMatch(i -> Math.abs(after[i] - before[i]) < limit);
  }

  private Result result(Round round, DistortionModel wanted) {
    Solution found = round.solution;
    DistortionModel model = round.terms.distortion();
    double[] step = step(round.fit, round.terms);
    // Solvers know nothing of square pixels, so the last small step towards them is taken here.
    double[] applied = freedom.squarePixels() ? step : new double[step.length];
    double[] values = IntrinsicsBlock.values(found.intrinsics());
    Arrays.setAll(values, i -> values[i] + applied[i]);
    values[1] = freedom.squarePixels() ? values[0] : values[1];
    Budget budget =
        Budgets.of(round.fit, round.terms, applied)
            .orElseThrow(
                () ->
                    new ChiefrayException(
                        "The points do not fix the lens.",
                        "Tilt the planes by 20 to 45 degrees, in different directions."));
    return new Result(
        round.problem,
        new Solution(
            new IntrinsicsBlock(model, values).intrinsics(),
            freedom.rig().isPresent() ? budget.total() : found.std(),
            found.planePoses(),
            found.residuals(),
            found.warnings(),
            found.lens()),
        new Audit(
            budget,
            SplitHalf.of(round.fit, round.terms),
            Structure.of(round.problem.used(), round.fit.rows(), step),
            removed(round),
            wanted));
  }

  private static List<Audit.Removed> removed(Round round) {
    List<Flaw> flaws = round.fit.flaws();
    List<Audit.Removed> removed = new ArrayList<>();
    for (Source source : Source.values()) {
      IntStream.range(0, flaws.size())
          .boxed()
          .filter(i -> flaws.get(i).source() == source && round.amounts[i] != 0)
          .max(
              Comparator.comparingDouble(
                  i -> Math.abs(round.amounts[i] * flaws.get(i).tolerance())))
          .ifPresent(
              i -> {
                double size = round.amounts[i] * flaws.get(i).tolerance();
                boolean signed = source == Source.STRETCH || source == Source.SHEAR;
                removed.add(
                    new Audit.Removed(
                        source, signed ? size : Math.abs(size), Math.abs(round.amounts[i])));
              });
    }
    return removed;
  }
}

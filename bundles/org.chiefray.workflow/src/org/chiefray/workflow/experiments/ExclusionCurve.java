package org.chiefray.workflow.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Solver;
import org.chiefray.workflow.Configured;

/**
 * The mean miss on the scanner as the worst rays are dropped one by one, up to a tenth of them.
 *
 * @param allMm over all rays, dropped or not, from none dropped on
 * @param keptMm over the rays in the fit
 */
public record ExclusionCurve(int rays, List<Double> allMm, List<Double> keptMm) {
  /** Copies the lists. */
  public ExclusionCurve {
    allMm = List.copyOf(allMm);
    keptMm = List.copyOf(keptMm);
  }

  static ExclusionCurve of(Problem problem, Configured<Solver> solver, Progress progress) {
    int rays = problem.observations().size();
    Set<Integer> dropped = new HashSet<>();
    List<Double> allMm = new ArrayList<>();
    List<Double> keptMm = new ArrayList<>();
    while (dropped.size() <= rays / 10) {
      double[] errorsMm =
          solver
              .service()
              .solve(problem.excluding(dropped), solver.settings(), progress)
              .residuals()
              .stream()
              .mapToDouble(Residual::surfaceErrorMm)
              .toArray();
      List<Integer> kept =
          IntStream.range(0, rays).boxed().filter(ray -> !dropped.contains(ray)).toList();
      allMm.add(Arrays.stream(errorsMm).average().orElseThrow());
      keptMm.add(kept.stream().mapToDouble(ray -> errorsMm[ray]).average().orElseThrow());
      dropped.add(Collections.max(kept, Comparator.comparingDouble(ray -> errorsMm[ray])));
    }
    return new ExclusionCurve(rays, allMm, keptMm);
  }

  /** The number dropped when the mean over all rays first stops falling. */
  public int firstMinimum() {
    return IntStream.range(0, allMm.size() - 1)
        .filter(i -> allMm.get(i + 1) >= allMm.get(i))
        .findFirst()
        .orElse(allMm.size() - 1);
  }
}

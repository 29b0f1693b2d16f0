package org.chiefray.solvers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Parameter;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's strategy: drop the worst observation and solve again, until the mean error on the
 * scanner stops falling. The mean takes in the dropped ones too, or it would fall for ever.
 */
@Component(service = OutlierStrategy.class)
public final class LocalMinimum implements OutlierStrategy {
  private static final Parameter<Double> MOST =
      Parameter.number("max-percent", 10, 0, 50, "%", "The largest share of the points to exclude");

  @Override
  public String id() {
    return "local-minimum";
  }

  @Override
  public String label() {
    return "Drop the worst point until the mean error stops falling (the paper's)";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MOST);
  }

  @Override
  public Set<Integer> select(
      Problem problem, Function<Problem, Solution> solver, Settings settings, Progress progress) {
    progress.checkCancelled();
    Candidates candidates = new Candidates(problem);
    int most = (int) (candidates.indices().size() * settings.get(MOST) / 100);
    Set<Integer> excluded = problem.excluded();
    double[] errorsMm = errorsMm(solver.apply(problem));
    for (int dropped = 0; dropped < most; dropped++) {
      progress.checkCancelled();
      progress.report("Excluding outliers", dropped, most);
      Set<Integer> more = new HashSet<>(excluded);
      for (int index : candidates.worstFirst(errorsMm)) {
        if (more.add(index)) {
          break;
        }
      }
      if (!candidates.sparingPlanes(more, errorsMm).equals(more)) {
        break;
      }
      double[] nextMm = errorsMm(solver.apply(problem.excluding(more)));
      if (!(Arrays.stream(candidates.pick(nextMm)).sum()
          < Arrays.stream(candidates.pick(errorsMm)).sum())) {
        break;
      }
      excluded = more;
      errorsMm = nextMm;
    }
    progress.report("Excluding outliers", most, most);
    return Set.copyOf(excluded);
  }

  private static double[] errorsMm(Solution solution) {
    return solution.residuals().stream().mapToDouble(Residual::surfaceErrorMm).toArray();
  }
}

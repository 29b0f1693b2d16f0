package org.chiefray.solvers;

import java.util.Set;
import java.util.function.Function;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.osgi.service.component.annotations.Component;

/** Excludes nothing more. */
@Component(service = OutlierStrategy.class)
public final class KeepAll implements OutlierStrategy {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public String label() {
    return "Keep every point";
  }

  @Override
  public Set<Integer> select(
      Problem problem, Function<Problem, Solution> solver, Settings settings, Progress progress) {
    return problem.excluded();
  }
}

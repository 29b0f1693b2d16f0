package org.chiefray.solvers;

import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.osgi.service.component.annotations.Component;

/** Zhang's method on EJML. */
@Component(service = Solver.class)
public final class ZhangSolver implements Solver {
  @Override
  public String id() {
    return "zhang";
  }

  @Override
  public String label() {
    return "Zhang's method, with the principal point anywhere";
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Progress progress) {
    return ZhangFit.solve(problem, progress);
  }
}

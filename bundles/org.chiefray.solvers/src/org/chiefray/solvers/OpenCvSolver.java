package org.chiefray.solvers;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.osgi.service.component.annotations.Component;

/** OpenCV's {@code calibrateCamera}, started from the closed form and run until it stands still. */
@Component(service = Solver.class)
public final class OpenCvSolver implements Solver {
  /** Its time grows with the cube of this, and a run cannot be cancelled. */
  private static final int MAX_PLANES = 60;

  private static final int MAX_RUNS = 10;
  private static final double STILL_PX = 1e-3;

  @Override
  public String id() {
    return "opencv-zhang";
  }

  @Override
  public String label() {
    return "OpenCV's calibrateCamera";
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Progress progress) {
    if (problem.planes().size() > MAX_PLANES) {
      throw new ChiefrayException(
          "There are "
              + problem.planes().size()
              + " planes, and the solver opencv-zhang takes at most "
              + MAX_PLANES
              + ".",
          "Use the solver zhang, or fewer views.");
    }
    // Only its refusals count: OpenCV's pseudo-inverse calls a direction that is left free certain.
    ZhangFit.solve(problem, progress);
    List<PlaneView> views = PlaneView.of(problem);
    Intrinsics guess = ClosedForm.start(views, problem.panel());
    // It does not say whether it converged, so it is run again from its own answer.
    for (int run = 0; run < MAX_RUNS; run++) {
      progress.checkCancelled();
      OpenCvRun.Fit fit =
          OpenCvRun.from(guess, views, problem.distortion())
              .orElseThrow(() -> Degeneracy.notConverged(problem));
      if (run > 0 && changePx(guess, fit.intrinsics()) < STILL_PX) {
        return ZhangFit.solution(problem, fit.intrinsics(), fit.std(), fit.poses());
      }
      guess = fit.intrinsics();
    }
    throw Degeneracy.notConverged(problem);
  }

  private static double changePx(Intrinsics a, Intrinsics b) {
    return Math.max(
        Math.hypot(a.fx() - b.fx(), a.fy() - b.fy()), Math.hypot(a.cx() - b.cx(), a.cy() - b.cy()));
  }
}

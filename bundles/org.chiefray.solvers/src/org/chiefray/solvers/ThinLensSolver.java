package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.geometry.lens.ThinLensMisses;
import org.osgi.service.component.annotations.Component;

/**
 * Zhang's answer, refined on the rays inside the blobs, which do not depend on the pupil's shape.
 */
@Component
public final class ThinLensSolver implements Solver {

  @Override
  public String id() {
    return "thin-lens";
  }

  @Override
  public String label() {
    return "Thin lens, fitted to the rays inside the blobs";
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Progress progress) {
    Solution zhang = ZhangFit.solve(problem, progress);
    int surface = problem.observations().get(0).lastHit().plane();
    if (problem.observations().stream()
        .allMatch(
            observation ->
                ThinLensMisses.canUse(observation) && observation.lastHit().plane() == surface)) {
      return new ThinLensFit(problem, zhang, progress).solve();
    }
    if (problem.observations().stream().noneMatch(observation -> observation.beam().isPresent())) {
      return zhang;
    }
    List<String> warnings = new ArrayList<>(zhang.warnings());
    warnings.add(
        "The extractor gave no rays inside the blobs, so this is Zhang's answer, which trusts the pupil to be round. Use --extractor sub-pixel for the thin-lens fit.");
    return new Solution(
        zhang.intrinsics(), zhang.std(), zhang.planePoses(), zhang.residuals(), warnings);
  }
}

package org.chiefray.workflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.trust.Freedom;
import org.chiefray.trust.Refinement;
import org.chiefray.trust.Tolerances;

/** The last stage of every method: choose the outliers, solve, and judge the fit. */
public final class Fitting {
  private final Recipe recipe;

  private final Configured<Solver> solver;
  private final Configured<OutlierStrategy> outliers;
  private final Progress progress;
  private final Map<Problem, Solution> solved = new HashMap<>();

  /** Uses the recipe's solver and outlier strategy. */
  public Fitting(Recipe recipe, Services services, Progress progress) {
    solver = recipe.configure(Solver.class, services);
    outliers = recipe.configure(OutlierStrategy.class, services);
    this.recipe = recipe;
    this.progress = progress;
  }

  /**
   * Solves a problem of plain points.
   *
   * @param earlier the services and inputs of the stages before this one
   * @param earlierWarnings what those stages had to say
   */
  public Calibration fit(
      Problem problem, List<String> planeUnits, Provenance earlier, List<String> earlierWarnings) {
    return fit(
        problem,
        new Freedom(recipe.distortion() == DistortionChoice.AUTO, false, false, Optional.empty()),
        planeUnits,
        earlier,
        earlierWarnings);
  }

  /** The same for a rig, whose last plane is the surface and whose flaws have tolerances. */
  public Calibration fitRig(
      Problem problem,
      Tolerances tolerances,
      List<String> planeUnits,
      Provenance earlier,
      List<String> earlierWarnings) {
    boolean precise = recipe.preset() == Preset.PRECISE;
    boolean auto =
        recipe.distortion() == DistortionChoice.AUTO
            || precise && recipe.distortion() == DistortionChoice.DEFAULT;
    return fit(
        problem,
        new Freedom(
            auto,
            precise,
            RigSettings.of(recipe).get(RigSettings.SQUARE_PIXELS),
            Optional.of(tolerances)),
        planeUnits,
        earlier,
        earlierWarnings);
  }

  private Calibration fit(
      Problem problem,
      Freedom freedom,
      List<String> planeUnits,
      Provenance earlier,
      List<String> earlierWarnings) {
    progress.report("Solving", 0, 1);
    Refinement.Result result =
        new Refinement(freedom, this::screened, this::solve, progress).run(problem);
    List<String> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(result.solution().warnings());
    warnings.addAll(Findings.of(result));
    progress.report("Solving", 1, 1);
    List<Configured<?>> all = new ArrayList<>(earlier.services());
    all.add(solver);
    all.add(outliers);
    return new Calibration(
        result.problem(),
        result.solution(),
        planeUnits,
        new Provenance(earlier.command(), earlier.inputs(), earlier.recipe(), all),
        warnings,
        result.audit(),
        Misregistration.of(result.solution(), result.audit().budget(), problem.panel(), recipe));
  }

  private Problem screened(Problem problem) {
    return problem.excluding(
        outliers.service().select(problem, this::solve, outliers.settings(), progress));
  }

  private Solution solve(Problem problem) {
    return solved.computeIfAbsent(
        problem, asked -> solver.service().solve(asked, solver.settings(), progress));
  }
}

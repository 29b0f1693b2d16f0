package org.chiefray.workflow.projects;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.project.Capture;
import org.chiefray.project.Project;
import org.chiefray.project.Run;
import org.chiefray.workflow.Recipe;

/**
 * What to calibrate in a project, and how.
 *
 * @param panel empty to take it from the capture's manifest
 * @param excluded the rays to leave out, whatever the outlier strategy says
 */
public record RunRequest(
    Capture capture, Optional<PanelSize> panel, Recipe recipe, List<Run.Hole> excluded) {
  /** Sorts the rays, and drops repeats. */
  public RunRequest {
    excluded =
        excluded.stream()
            .distinct()
            .sorted(
                Comparator.comparingInt(Run.Hole::mask)
                    .thenComparingInt(Run.Hole::row)
                    .thenComparingInt(Run.Hole::column))
            .toList();
  }

  /** A capture with the project's present settings. */
  public static RunRequest of(Project project, Capture capture) {
    return new RunRequest(capture, project.projector().size(), Recipes.of(project), List.of());
  }

  /** An earlier run again, whatever the project's settings have become. */
  public static RunRequest repeating(Project project, Run run) {
    Run.Setup setup = run.setup();
    return new RunRequest(
        project.capture(run.captureId()),
        Optional.of(setup.panel()),
        Recipes.of(setup),
        setup.excluded());
  }

  public RunRequest withPanel(Optional<PanelSize> other) {
    return new RunRequest(capture, other, recipe, excluded);
  }

  public RunRequest withRecipe(Recipe other) {
    return new RunRequest(capture, panel, other, excluded);
  }

  public RunRequest withExcluded(List<Run.Hole> other) {
    return new RunRequest(capture, panel, recipe, other);
  }
}

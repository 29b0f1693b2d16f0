package org.chiefray.cli;

import java.util.Optional;
import org.chiefray.workflow.DistortionChoice;
import org.chiefray.workflow.Preset;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import picocli.CommandLine.Option;

/** The options of every command that ends in a fit. */
final class FitOptions implements RecipeOptions {
  @Option(
      names = "--preset",
      paramLabel = "precise|paper",
      description = "The services to use: the most accurate (default), or the paper's.")
  Optional<Preset> preset = Optional.empty();

  @Option(
      names = "--distortion",
      paramLabel = "none|k1k2|full|auto",
      description =
          "The lens distortion to fit; auto adds terms only if held-out rays call for them. Default: auto for precise scans, else none.")
  Optional<DistortionChoice> distortion = Optional.empty();

  @Option(names = "--solver", paramLabel = "ID", description = "The solver. Default: the preset's.")
  Optional<String> solver = Optional.empty();

  @Option(
      names = "--outliers",
      paramLabel = "ID",
      description = "The outlier strategy. Default: the preset's.")
  Optional<String> outliers = Optional.empty();

  @Override
  public Recipe applyTo(Recipe recipe) {
    Recipe changed = preset.map(recipe::withPreset).orElse(recipe);
    changed = distortion.map(changed::withDistortion).orElse(changed);
    return RecipeOptions.choose(
        RecipeOptions.choose(changed, ServiceKind.SOLVER, solver),
        ServiceKind.OUTLIER_STRATEGY,
        outliers);
  }
}

package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All the options of calibrate that make its recipe. */
final class CalibrateOptions implements RecipeOptions {
  @Option(
      names = "--screen",
      paramLabel = "SCREEN.json",
      description = "The frames are photographs of a screen, which screen measure has mapped.")
  Optional<Path> screen = Optional.empty();

  @Mixin RigOptions rig = new RigOptions();
  @Mixin CodingOptions coding = new CodingOptions();
  @Mixin FitOptions fit = new FitOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  public Recipe applyTo(Recipe recipe) {
    Recipe changed =
        screen
            .map(file -> RigSettings.with(recipe, RigSettings.SCREEN, file.toString()))
            .orElse(recipe);
    return set.applyTo(fit.applyTo(coding.applyTo(rig.applyTo(changed))));
  }
}

package org.chiefray.cli;

import org.chiefray.workflow.Recipe;
import picocli.CommandLine.Mixin;

/** All the options of calibrate that make its recipe, for commands that store or repeat it. */
final class CalibrateOptions implements RecipeOptions {
  @Mixin RigOptions rig = new RigOptions();
  @Mixin CodingOptions coding = new CodingOptions();
  @Mixin FitOptions fit = new FitOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  public Recipe applyTo(Recipe recipe) {
    return set.applyTo(fit.applyTo(coding.applyTo(rig.applyTo(recipe))));
  }
}

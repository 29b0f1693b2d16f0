package org.chiefray.cli;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Recipe;
import picocli.CommandLine.Option;

/** The option that sets any service's parameters. */
final class SetOptions implements RecipeOptions {
  @Option(
      names = "--set",
      paramLabel = "ID.NAME=VALUE",
      order = 900,
      description = "Set a service's parameter; may be repeated. See chiefray plugins.")
  List<Assignment> assignments = new ArrayList<>();

  @Override
  public Recipe applyTo(Recipe recipe) {
    return recipe.withAssignments(assignments);
  }
}

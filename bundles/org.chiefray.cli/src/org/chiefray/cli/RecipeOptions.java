package org.chiefray.cli;

import java.util.Optional;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;

/** A group of options that several commands share, and what it changes in a recipe. */
interface RecipeOptions {
  Recipe applyTo(Recipe recipe);

  /** The recipe with a service chosen, if the option was given. */
  static Recipe choose(Recipe recipe, ServiceKind kind, Optional<String> id) {
    return id.map(chosen -> recipe.with(kind, chosen)).orElse(recipe);
  }
}

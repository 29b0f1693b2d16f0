package org.chiefray.cli;

import java.util.Optional;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import picocli.CommandLine.Option;

/** The options of every command that decodes frames. */
final class CodingOptions implements RecipeOptions {
  @Option(
      names = "--patterns",
      paramLabel = "ID",
      description = "The patterns that were projected. Default: told from the frames.")
  Optional<String> patterns = Optional.empty();

  @Option(
      names = "--decoder",
      paramLabel = "ID",
      description = "The decoder. Default: the patterns' own.")
  Optional<String> decoder = Optional.empty();

  @Override
  public Recipe applyTo(Recipe recipe) {
    return RecipeOptions.choose(
        RecipeOptions.choose(recipe, ServiceKind.PATTERN_SOURCE, patterns),
        ServiceKind.DECODER,
        decoder);
  }
}

package org.chiefray.cli;

import java.util.Optional;
import org.chiefray.board.Board;
import org.chiefray.files.Grid;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.board.StripeWidth;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads patterns on a checkerboard. */
final class BoardOptions implements RecipeOptions {
  @Option(
      names = "--board",
      required = true,
      paramLabel = "CxR",
      description = "The inner corners across and down: the points where four squares meet.")
  @Nullable
  Grid corners;

  @Option(
      names = "--square",
      required = true,
      paramLabel = "MM",
      description = "The side of one square.")
  double squareMm;

  @Option(
      names = "--stripe-width",
      paramLabel = "PX",
      description =
          "The projector pixels that share one Gray code. Default: told from the number of frames.")
  Optional<Integer> stripeWidthPx = Optional.empty();

  Board board() {
    return new Board(Action.given(corners), squareMm);
  }

  @Override
  public Recipe applyTo(Recipe recipe) {
    return recipe.withAssignments(stripeWidthPx.map(StripeWidth::of).stream().toList());
  }
}

package org.chiefray.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.Services;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: the services, progress, and printing a table or JSON. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100)
abstract class Action implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(names = "--json", order = 990, description = "Print the result as JSON.")
  boolean json;

  @Option(names = "--quiet", order = 991, description = "Show no progress.")
  boolean quiet;

  /** What a command prints, in its two forms. */
  record Output(String table, JsonNode json) {}

  /** Does the work. */
  abstract Output perform(Progress progress);

  @Override
  public final void run() {
    CommandLine line = commandLine();
    Output output;
    try (ProgressDisplay display =
        new ProgressDisplay(line.getErr(), Boolean.getBoolean("chiefray.terminal"))) {
      output = perform(quiet ? Progress.NONE : display);
    }
    line.getOut().print(json ? Json.text(output.json()) : output.table());
  }

  final CommandLine commandLine() {
    return given(spec).commandLine();
  }

  final Services services() {
    return ((Chiefray) given(spec).root().userObject()).services();
  }

  /** Checks options, so that a refusal counts as wrong usage. */
  final <T> T usage(Supplier<T> reading) {
    // Two plug-ins with one id are no fault of the command line.
    services().all(Plugin.class);
    try {
      return reading.get();
    } catch (ChiefrayException e) {
      throw new ParameterException(commandLine(), e.getMessage(), e);
    }
  }

  /** The recipe that groups of options describe, checked against the installed services. */
  final Recipe recipe(RecipeOptions... groups) {
    return usage(
        () -> {
          Recipe recipe = Recipe.DEFAULT;
          for (RecipeOptions group : groups) {
            recipe = group.applyTo(recipe);
          }
          recipe.check(services());
          return recipe;
        });
  }

  /** The value of a required option, which picocli has filled in by now. */
  static <T> @NonNull T given(@Nullable T value) {
    if (value == null) {
      throw new IllegalStateException("A required option is not set");
    }
    return value;
  }
}

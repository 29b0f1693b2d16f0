package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.experiments.Condition;
import org.chiefray.workflow.experiments.ExperimentFiles;
import org.chiefray.workflow.experiments.ExperimentTables;
import org.chiefray.workflow.experiments.Experiments;
import org.chiefray.workflow.experiments.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's experiments. */
@Command(
    name = "experiments",
    header = "Repeat the paper's experiments in the simulator.",
    description =
        "Prints the simulated figures beside the paper's real ones. Each condition takes a minute or two.",
    footer = {
      "",
      "Example:",
      "  chiefray experiments --only dlp1-near --set simulator.hole-error=0.04 --out experiments"
    })
final class ExperimentsCommand extends Action {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the tables, the JSON and the scans of the finest stripes here.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description =
          "Conditions out of dlp1-near, dlp2-near, lcd-near, dlp1-far, dlp2-far and lcd-far. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--poses",
      paramLabel = "N",
      description = "The checkerboard's poses. Default: 15, as in the paper.")
  int poses = 15;

  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(set);
    Experiments experiments =
        usage(
            () ->
                new Experiments(
                    names.isEmpty()
                        ? Condition.PAPER
                        : names.stream().map(Condition::named).distinct().toList(),
                    poses,
                    recipe));
    Optional<ResultFolder> folder = out.map(ResultFolder::new);
    List<Outcome> outcomes = experiments.run(services(), progress);
    folder.ifPresent(kept -> ExperimentFiles.write(experiments, outcomes, kept));
    return new Output(
        ExperimentTables.of(outcomes)
            + out.map(kept -> "\n" + ResultTable.savedIn(kept)).orElse(""),
        ExperimentFiles.json(experiments, outcomes));
  }
}

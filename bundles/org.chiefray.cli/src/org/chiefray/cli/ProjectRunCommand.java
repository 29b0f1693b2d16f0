package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.Run;
import org.chiefray.workflow.projects.ProjectRunner;
import org.chiefray.workflow.projects.RunRequest;
import org.chiefray.workflow.rig.RigResultFiles;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Calibrates one of a project's captures. */
@Command(
    name = "run",
    header = "Calibrate a capture with the project's settings, and keep the run.",
    description = "The options hold for this run alone; chiefray project set changes the project.",
    footer = {
      "",
      "Examples:",
      "  chiefray project run hall",
      "  chiefray project run hall --repeat last --exclude 0:3:2"
    })
final class ProjectRunCommand extends Action {
  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  @Nullable
  Path place;

  @Option(
      names = "--capture",
      paramLabel = "ID",
      description = "The capture's id or name. Default: the newest.")
  Optional<String> capture = Optional.empty();

  @Option(
      names = "--repeat",
      paramLabel = "RUN",
      description = "Start from the capture and settings of a run: its id, or last.")
  Optional<String> repeat = Optional.empty();

  @Option(
      names = "--exclude",
      paramLabel = "MASK:COLUMN:ROW",
      split = ",",
      description = "Leave out the ray of a pinhole in chief-rays.csv; may be repeated.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The native resolution. Default: the project's, or the capture's manifest's.")
  Optional<PanelSize> panel = Optional.empty();

  @Mixin CalibrateOptions options = new CalibrateOptions();

  @Override
  Output perform(Progress progress) {
    recipe(options);
    List<Run.Hole> holes = usage(() -> exclude.stream().map(Run.Hole::parse).toList());
    if (capture.isPresent() && repeat.isPresent()) {
      throw new ParameterException(commandLine(), "Give --capture or --repeat, not both.");
    }
    ProjectFolder folder = ProjectFolder.open(given(place));
    Project project = folder.read();
    RunRequest stored =
        repeat
            .map(id -> RunRequest.repeating(project, ProjectText.run(project, id)))
            .orElseGet(
                () ->
                    RunRequest.of(
                        project, capture.map(project::capture).orElseGet(project::newestCapture)));
    RunRequest request =
        new RunRequest(
            stored.capture(),
            panel.or(stored::panel),
            options.applyTo(stored.recipe()),
            Stream.concat(stored.excluded().stream(), holes.stream()).toList());
    folder.runs().checkWritable();
    ProjectRunner runner = new ProjectRunner(folder, services(), progress);
    ProjectRunner.Outcome outcome = runner.calibrate(request, Optional.empty());
    Run run = runner.record(outcome);
    Path files = folder.runs().folder(run);
    return new Output(
        ResultTable.of(outcome.result().calibration(), Optional.empty())
            + ResultTable.savedIn(files),
        RigResultFiles.json(outcome.result()).put("run", run.id()).put("folder", files.toString()));
  }
}

package org.chiefray.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Progress;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.ProjectWriter;
import org.chiefray.project.Run;
import org.chiefray.workflow.projects.RepeatCommand;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A project, or one of its runs. */
@Command(
    name = "show",
    header = "Show a project, or one run and the command that repeats it.",
    footer = {"", "Example:", "  chiefray project show hall --run last"})
final class ProjectShowCommand extends Action {
  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  @Nullable
  Path place;

  @Option(names = "--run", paramLabel = "ID", description = "A run's id, or last.")
  Optional<String> runId = Optional.empty();

  @Override
  Output perform(Progress progress) {
    ProjectFolder folder = ProjectFolder.open(given(place));
    Project project = folder.read();
    if (runId.isEmpty()) {
      return ProjectText.of(folder, project, services());
    }
    Run run = ProjectText.run(project, runId.get());
    String files = folder.runs().folder(run).toString();
    String command = RepeatCommand.line(folder, project, run);
    return new Output(
        Columns.of(
            List.of(
                List.of("Run", run.id()),
                List.of("Time", run.time().toString()),
                List.of("Capture", run.captureId()),
                List.of("Result", ProjectText.headline(run.result())),
                List.of("Files", files),
                List.of("Repeat", command))),
        ProjectWriter.json(run).put("folder", files).put("command", command));
  }
}

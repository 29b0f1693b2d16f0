package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.Progress;
import org.chiefray.project.Capture;
import org.chiefray.project.Names;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.ProjectWriter;
import org.chiefray.workflow.projects.ProjectRunner;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds a capture to a project. */
@Command(
    name = "add",
    header = "Add a capture to a project.",
    description = "Copies the scans in, and leaves yours as they are.",
    footer = {"", "Example:", "  chiefray project add hall scans --name 'after the lamp change'"})
final class ProjectAddCommand extends Action {
  @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
  @Nullable
  Path place;

  @Parameters(
      index = "1",
      paramLabel = "SCANS",
      description = "A folder of images, or one multi-page TIFF.")
  @Nullable
  Path scans;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The capture's name. Default: its folder's.")
  Optional<String> name = Optional.empty();

  @Option(names = "--link", description = "Refer to the scans where they are, without a copy.")
  boolean link;

  @Override
  Output perform(Progress progress) {
    Capture capture =
        new ProjectRunner(ProjectFolder.open(given(place)), services(), progress)
            .add(given(scans), name.orElse(Names.of(given(scans))), link);
    return new Output(
        "Added the capture "
            + capture.id()
            + (link ? ", linked to " : ", copied to ")
            + Names.printable(capture.path())
            + ".\n",
        ProjectWriter.json(capture));
  }
}

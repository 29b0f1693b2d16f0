package org.chiefray.cli;

import java.nio.file.Path;
import org.chiefray.api.Progress;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A new project. */
@Command(
    name = "create",
    header = "Make a project.",
    footer = {
      "",
      "Example:",
      "  chiefray project create hall --projector 1920x1080 --zoom widest --focus '3 m'"
    })
final class ProjectCreateCommand extends Action {
  @Parameters(paramLabel = "PROJECT", description = "The project's folder; it is made if need be.")
  @Nullable
  Path folder;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  Output perform(Progress progress) {
    recipe(options.recipe);
    Project project = options.applyTo(given(folder), Project.named(Names.of(given(folder))));
    return ProjectText.of(ProjectFolder.create(given(folder), project), project, services());
  }
}

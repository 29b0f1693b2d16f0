package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chiefray.api.Progress;
import org.chiefray.project.Choices;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.workflow.ServiceKind;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Changes a project's notes and settings. */
@Command(
    name = "set",
    header = "Change a project's notes and settings.",
    footer = {
      "",
      "Example:",
      "  chiefray project set hall --distortion k1k2 --solver zhang --unset dpi"
    })
final class ProjectSetCommand extends Action {
  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  @Nullable
  Path place;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Option(
      names = "--unset",
      paramLabel = "KEY",
      description =
          "Go back to the default of projector, dpi, a kind of service such as solver, or an ID.NAME; may be repeated.")
  List<String> unset = new ArrayList<>();

  @Option(
      names = "--relink",
      paramLabel = "CAPTURE=SCANS",
      description = "Say where a capture's scans are now.")
  Map<String, Path> relink = new LinkedHashMap<>();

  @Override
  Output perform(Progress progress) {
    recipe(options.recipe);
    ProjectFolder folder = ProjectFolder.open(given(place));
    Project changed =
        folder.update(
            project -> {
              Project cleared = project;
              for (String key : unset) {
                cleared = without(cleared, key);
              }
              for (Map.Entry<String, Path> moved : relink.entrySet()) {
                cleared = folder.captures().relinked(cleared, moved.getKey(), moved.getValue());
              }
              return options.applyTo(folder.path(), cleared);
            });
    return ProjectText.of(folder, changed, services());
  }

  private Project without(Project project, String key) {
    if (key.equals("projector")) {
      Project.Projector old = project.projector();
      return project.withProjector(
          new Project.Projector(Optional.empty(), old.model(), old.zoom(), old.focus()));
    }
    if (key.equals("dpi")) {
      return project.withRig(
          new Project.Rig(project.rig().pitchMm(), OptionalDouble.empty(), project.rig().notes()));
    }
    Choices fewer = project.choices().without(key);
    if (fewer.equals(project.choices())
        && Arrays.stream(ServiceKind.values()).map(ServiceKind::option).noneMatch(key::equals)) {
      throw new ParameterException(
          commandLine(),
          "The project sets no "
              + Names.printable(key)
              + ". Use a key that chiefray project show lists.");
    }
    return project.withChoices(fewer);
  }
}

package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.project.Project;
import org.chiefray.workflow.projects.ProjectProfiles;
import org.chiefray.workflow.projects.Recipes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a project. */
final class ProjectOptions {
  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The project's name. Default: its folder's.")
  Optional<String> name = Optional.empty();

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The projector's native resolution. Default: from each capture's manifest.")
  Optional<PanelSize> panel = Optional.empty();

  @Option(names = "--model", paramLabel = "TEXT", description = "The projector's make and model.")
  Optional<String> model = Optional.empty();

  @Option(
      names = "--zoom",
      paramLabel = "TEXT",
      description = "A note on the zoom ring's position.")
  Optional<String> zoom = Optional.empty();

  @Option(names = "--focus", paramLabel = "TEXT", description = "A note on the focus.")
  Optional<String> focus = Optional.empty();

  @Option(names = "--rig-notes", paramLabel = "TEXT", description = "A note on masks and scanner.")
  Optional<String> rigNotes = Optional.empty();

  @Mixin CalibrateOptions recipe = new CalibrateOptions();

  /** Changes only what was given. */
  Project applyTo(Path folder, Project project) {
    Project.Projector old = project.projector();
    Project.Rig rig = project.rig();
    return Recipes.into(
        project
            .withName(name.orElse(project.name()))
            .withProjector(
                new Project.Projector(
                    panel.or(old::size),
                    model.orElse(old.model()),
                    zoom.orElse(old.zoom()),
                    focus.orElse(old.focus())))
            .withRig(new Project.Rig(rig.pitchMm(), rig.dpi(), rigNotes.orElse(rig.notes()))),
        ProjectProfiles.keptIn(folder, recipe.applyTo(Recipes.of(project))));
  }
}

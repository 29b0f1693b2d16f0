package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.profile.RigProfile;
import org.chiefray.project.Project;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.projects.NewProject;
import org.chiefray.workflow.rig.MeasureRig;

/** Scans of the masks in, a rig profile out, which the selected project may take up. */
record MeasureTool(Desk desk) {
  private static final List<Field> SCANS =
      List.of(
          Field.path(
              "a0",
              "First mask",
              Field.Kind.FILE,
              "In the middle of the glass, lit from behind, at 600 dpi or more."),
          Field.path("b0", "First mask, turned", Field.Kind.FILE, "The same after a quarter turn."),
          Field.path(
              "a1", "Second mask", Field.Kind.FILE, "Saved the same way up as your captures."),
          Field.path("b1", "Second, turned", Field.Kind.FILE, "The same after a quarter turn."));
  private static final Field OUT =
      Field.path(
          "out",
          "Profile",
          Field.Kind.NEW_FILE,
          "The .json file to write. It serves every project with this rig.");
  private static final Parameter<Boolean> USE =
      Parameter.flag(
          "use-in-the-project", true, "The selected project's next runs use the profile");

  void ask() {
    Optional<Selection> selected = desk.selection();
    Map<String, String> texts =
        new HashMap<>(selected.map(now -> ProjectFields.texts(now.content())).orElse(Map.of()));
    texts.put(OUT.key(), NewProject.location(desk).resolve("rig.json").toString());
    Values values = new Values(texts);
    List<Field> fields =
        Stream.of(
                SCANS,
                List.of(
                    Field.of(ProjectFields.PITCH).labelled("Pinhole pitch"),
                    ProjectFields.SCAN_DPI,
                    OUT),
                selected.map(any -> Field.of(USE)).stream().toList())
            .flatMap(List::stream)
            .toList();
    FormDialog.run(
            new FormDialog.Wording(
                "Measure Masks",
                "Finds the scanner's stretch and each pinhole's true place, which are a home-made rig's largest errors.",
                "Measure"),
            fields,
            values,
            () -> plan(values, selected.map(Selection::project).filter(any -> values.get(USE))))
        .ifPresent(Answer::show);
  }

  private static Function<Progress, Answer> plan(Values values, Optional<OpenProject> project) {
    List<Path> scans = values.paths(SCANS.toArray(Field[]::new));
    Path file = Answer.replaceable(MeasureRig.checked(scans, values.path(OUT)));
    Project.Rig rig =
        ProjectFields.applied(
                Project.named(""),
                Stream.of(Field.of(ProjectFields.PITCH), ProjectFields.SCAN_DPI)
                    .collect(Collectors.toMap(field -> field, values::text)))
            .rig();
    Optional<String> user = project.map(open -> "Calibrate " + open.name() + " again to use it.");
    return progress -> {
      RigProfile profile = MeasureRig.run(scans, rig.pitchMm(), rig.dpi(), progress);
      MeasureRig.save(profile, file);
      project.ifPresent(open -> open.write(Map.of(ProjectFields.PROFILE, file.toString())));
      return new Answer(
          "The rig is measured",
          Stream.concat(MeasureRig.summary(profile).lines(), user.stream()).toList(),
          "",
          List.of(),
          file);
    };
  }
}

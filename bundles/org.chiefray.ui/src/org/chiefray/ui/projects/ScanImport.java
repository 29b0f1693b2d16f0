package org.chiefray.ui.projects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.project.CaptureStore;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.capture.ScanInput;
import org.chiefray.workflow.projects.ProjectRunner;
import org.chiefray.workflow.projects.Recipes;

/** From a folder of scans to a calibration, with one dialog. */
record ScanImport(Desk desk, Calibrator calibrator) {
  private static final Field SCANS =
      Field.path(
          "scans",
          "Folder of scans",
          Field.Kind.FOLDER,
          "The frames in name order, then white, then black.");
  private static final Field SIZE =
      ProjectFields.SIZE
          .optional()
          .helped("Its native size, such as 1920x1080. Chiefray's own captures state it.");
  private static final Field PITCH = Field.of(ProjectFields.PITCH).labelled("Pinhole pitch");
  private static final Field NAME =
      NewProject.NAME
          .optional()
          .labelled("New project's name")
          .helped("Empty for the name of the scans' folder.");
  private static final Parameter<Boolean> COPY =
      Parameter.flag(
          "copy-the-scans", true, "Without a copy, the project needs them to stay where they are");
  private static final String NEW = "a new project";

  private record Imported(ProjectFolder folder, String captureId) {}

  /** The scans are checked before any project is made or changed. */
  void ask(String scans) {
    Optional<Selection> selected = desk.selection();
    Map<String, String> texts = NewProject.suggestion(desk, "");
    texts.put(SCANS.key(), scans);
    selected
        .map(now -> ProjectFields.texts(now.content()))
        .ifPresent(
            saved ->
                Stream.of(SIZE, PITCH)
                    .forEach(field -> texts.put(field.key(), saved.get(field.key()))));
    Field into =
        Field.choice(
            "into",
            "Add them to",
            Stream.concat(
                    Stream.of(NEW),
                    selected.map(now -> "the project " + now.project().name()).stream())
                .toList(),
            "Scans of another projector belong in a project of their own.");
    selected
        .filter(now -> now.content().captures().isEmpty())
        .ifPresent(empty -> texts.put(into.key(), into.options().get(1)));
    List<Field> fields =
        new ArrayList<>(List.of(SCANS, SIZE, PITCH, Field.of(COPY), NAME, NewProject.LOCATION));
    selected.ifPresent(any -> fields.add(4, into));
    Values values = new Values(texts);
    FormDialog.Wording wording =
        new FormDialog.Wording(
            "Import Scans",
            "One scan for each pattern. Your own files are never changed.",
            "Import and Calibrate");
    FormDialog.run(
            wording,
            fields,
            values,
            () -> plan(values, selected.filter(any -> !values.text(into).equals(NEW))))
        .ifPresent(done -> calibrator.calibrate(desk.open(done.folder()), done.captureId()));
  }

  private Function<Progress, Imported> plan(Values values, Optional<Selection> existing) {
    Path scans = values.path(SCANS);
    // Many folders are called just "scans", and then the one around them says more.
    String name =
        values
            .given(NAME)
            .orElse(
                Names.of(Names.of(scans).equalsIgnoreCase("scans") ? scans.resolve("..") : scans))
            .strip();
    Path place = NewProject.folder(desk, values, name);
    Map<Field, String> settings = Map.of(SIZE, values.text(SIZE), PITCH, values.text(PITCH));
    boolean link = !values.get(COPY);
    return progress -> {
      progress.report("Looking at the scans", 0, 1);
      Project content =
          ProjectFields.applied(
              existing.map(Selection::content).orElse(Project.named(name)), settings);
      CaptureStore.filesOf(scans);
      ScanInput input =
          ScanInput.open(scans, content.projector().size(), Recipes.of(content), desk.services());
      Coding.ofFrames(
          input.frames(), input.place(), input.panel(), input.recipe(), desk.services());
      ProjectFolder folder =
          existing
              .map(now -> now.project().folder())
              .orElseGet(() -> ProjectFolder.create(place, content));
      try {
        String id =
            new ProjectRunner(folder, desk.services(), progress)
                .add(scans, Names.of(scans), link)
                .id();
        folder.update(now -> ProjectFields.applied(now, settings));
        return new Imported(folder, id);
      } catch (ChiefrayException | CancellationException e) {
        if (existing.isEmpty()) {
          folder.delete();
        }
        throw e;
      }
    };
  }
}

package org.chiefray.ui.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.Capture;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.Run;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Browse;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Verb;

/** The commands that make, open, rename and remove. */
public final class ProjectVerbs {
  private final Desk desk;

  public ProjectVerbs(Desk desk) {
    this.desk = desk;
  }

  public Verb create() {
    return Verb.of(
            "&New Project…",
            () -> {
              Values values = new Values(NewProject.suggestion(desk, "My projector"));
              Field size = ProjectFields.SIZE.optional();
              FormDialog.run(
                      new FormDialog.Wording(
                          "New Project",
                          "An empty project, to capture or import scans into.",
                          "Create"),
                      List.of(NewProject.NAME, size, NewProject.LOCATION),
                      values,
                      () -> {
                        String name = values.text(NewProject.NAME).strip();
                        Path folder = NewProject.folder(desk, values, name);
                        Project content =
                            ProjectFields.applied(
                                Project.named(name), Map.of(size, values.text(size)));
                        return progress -> ProjectFolder.create(folder, content);
                      })
                  .ifPresent(desk::open);
            })
        .keys("M1+N");
  }

  public Verb open() {
    Field folder = Field.path("project", "Open Project", Field.Kind.FOLDER, "");
    return Verb.of(
            "&Open Project…",
            () ->
                Browse.from(folder, NewProject.location(desk).toString())
                    .map(Path::of)
                    .ifPresent(this::open))
        .keys("M1+O");
  }

  /** Opens a project, or says why it cannot. */
  public void open(Path path) {
    desk.tasks().start("Opening", progress -> ProjectFolder.open(path), desk::open);
  }

  public Verb save() {
    return Verb.on(
            "&Save Settings",
            () -> desk.selection().map(Selection::project).filter(OpenProject::isUnsaved),
            project -> {
              Supplier<OpenProject.Snapshot> saving = project.saving();
              desk.tasks()
                  .start(
                      "Saving",
                      progress -> saving.get(),
                      saved -> desk.tasks().say("The settings are saved."));
            })
        .keys("M1+S");
  }

  public Verb duplicate() {
    return Verb.on(
        "&Duplicate Project…",
        desk::selection,
        now ->
            Dialogs.name("Duplicate Project", now.content().name() + " copy")
                .ifPresent(
                    name ->
                        desk.tasks()
                            .start(
                                "Duplicating",
                                progress ->
                                    now.project()
                                        .folder()
                                        .duplicate(
                                            NewProject.freeFolder(
                                                now.project().path().getParent(), name),
                                            name,
                                            progress),
                                desk::open)));
  }

  public Verb reveal() {
    return Verb.on(
        "Show &Folder",
        desk::selection,
        now -> {
          ProjectFolder folder = now.project().folder();
          Dialogs.launch(
              run()
                  .map(folder.runs()::folder)
                  .or(() -> capture().map(folder.captures()::place))
                  .orElse(folder.path()));
        });
  }

  public Verb close() {
    return Verb.on(
            "Remove Project from &List",
            () -> desk.place().map(Place::project),
            project -> {
              if (settle(project)) {
                desk.close(project);
              }
            })
        .when(desk.tasks()::isIdle)
        .keys("M1+W");
  }

  /** Asks what to do with unsaved settings. False if the user wants to stay. */
  public boolean settle(OpenProject project) {
    if (!project.isUnsaved()) {
      return true;
    }
    int answer =
        Dialogs.ask(
            "Save the changed settings of " + project.name() + "?", 0, "Save", "Discard", "Cancel");
    try {
      if (answer == 0) {
        project.saving().get();
      }
      return answer == 0 || answer == 1;
    } catch (ChiefrayException e) {
      Dialogs.failure(e);
      return false;
    }
  }

  public Verb rename() {
    return Verb.on(
            "Re&name…",
            desk::selection,
            now -> {
              Optional<Capture> capture = capture();
              Dialogs.name(
                      capture.isPresent() ? "Rename Capture" : "Rename Project",
                      capture.map(Capture::name).orElse(now.content().name()))
                  .ifPresent(
                      name ->
                          desk.change(
                              "Renaming",
                              now.project(),
                              folder ->
                                  folder.update(
                                      content ->
                                          capture
                                              .map(one -> content.withCaptureName(one.id(), name))
                                              .orElseGet(() -> content.withName(name)))));
            })
        .when(() -> run().isEmpty())
        .keys("F2");
  }

  public Verb delete() {
    return Verb.on("&Delete…", desk::selection, this::delete).when(desk.tasks()::isIdle);
  }

  private void delete(Selection now) {
    OpenProject project = now.project();
    if (run().isPresent()) {
      Run run = run().get();
      if (Dialogs.confirm(
          "Delete "
              + Selection.nameOf(now.content(), run)
              + " and its files? This cannot be undone.",
          "Delete")) {
        desk.change("Deleting", project, folder -> folder.runs().delete(run.id()));
      }
    } else if (capture().isPresent()) {
      Capture capture = capture().get();
      String loss =
          capture.linked()
              ? "Your scans stay where they are, and so do its runs."
              : "The project's copy of its scans is deleted for good. Its runs stay.";
      if (Dialogs.confirm(
          "Delete the capture " + Names.printable(capture.name()) + "? " + loss, "Delete")) {
        desk.change("Deleting", project, folder -> folder.captures().delete(capture.id()));
      }
    } else if (Dialogs.confirm(
        "Delete the project "
            + project.name()
            + " in "
            + project.path()
            + ", with its runs and its own captures? This cannot be undone.\n\nLinked scans and other files of yours stay.",
        "Delete")) {
      desk.tasks()
          .start(
              "Deleting",
              progress -> {
                project.folder().delete();
                return project;
              },
              desk::close);
    }
  }

  /** The run that was itself chosen in the list, and is not merely the newest. */
  private Optional<Run> run() {
    return desk.selection()
        .flatMap(Selection::run)
        .filter(run -> desk.place().map(Place::runId).equals(Optional.of(run.id())));
  }

  private Optional<Capture> capture() {
    return desk.selection()
        .flatMap(Selection::capture)
        .filter(capture -> desk.place().map(Place::captureId).equals(Optional.of(capture.id())));
  }
}

package org.chiefray.ui.desk;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.project.Capture;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.ProjectWatcher;
import org.chiefray.project.Run;
import org.chiefray.project.RunStore;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Task;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.capture.CaptureManifest;
import org.chiefray.workflow.projects.ProjectProfiles;
import org.eclipse.swt.widgets.Display;

/** A project on the list. It follows its file, and holds the settings that are not yet saved. */
public final class OpenProject {
  /**
   * The project at one moment.
   *
   * @param unfinished the ids of the captures that still lack frames
   */
  public record Snapshot(Project content, Set<String> unfinished) {}

  private final Path path;
  private final Watched<Optional<Snapshot>> snapshot = new Watched<>(Optional.empty());
  private final Watched<String> trouble = new Watched<>("");
  private final History history = new History();
  private final Values draft = new Values(Map.of(), this::edited);
  private Optional<ProjectWatcher> watcher = Optional.empty();

  /** A project that is not there, as on a drive that is not plugged in, stays listed. */
  OpenProject(Path path) {
    this.path = path;
    watch();
  }

  /** Starts to follow the file, unless it does already. */
  void watch() {
    Display display = Display.getCurrent();
    try {
      if (watcher.isEmpty()) {
        ProjectFolder folder = folder();
        watcher =
            Optional.of(
                new ProjectWatcher(
                    folder,
                    content -> {
                      Snapshot now = snapshot(folder, content);
                      Task.onUi(display, () -> accept(now));
                    },
                    failure -> Task.onUi(display, () -> fail(failure))));
      }
    } catch (ChiefrayException e) {
      fail(e);
    }
  }

  void close() {
    watcher.ifPresent(ProjectWatcher::close);
  }

  public Path path() {
    return path;
  }

  /** For any thread. */
  public ProjectFolder folder() {
    return ProjectFolder.open(path);
  }

  /** Reads the file now, on a job's thread, for {@link #accept}. */
  public Snapshot read() {
    return snapshot(folder(), folder().read());
  }

  public void accept(Snapshot now) {
    draft.rebase(ProjectFields.texts(now.content()));
    snapshot.set(Optional.of(now));
    trouble.set("");
  }

  /** Empty until the file has been read, and while it cannot be. */
  public Optional<Project> content() {
    return snapshot.get().map(Snapshot::content);
  }

  public boolean isUnfinished(Capture capture) {
    return snapshot.get().filter(now -> now.unfinished().contains(capture.id())).isPresent();
  }

  /** Why the file cannot be read; empty if it can. */
  public String trouble() {
    return trouble.get();
  }

  public String name() {
    return Names.printable(content().map(Project::name).orElse(Names.of(path)));
  }

  public Values draft() {
    return draft;
  }

  public boolean isUnsaved() {
    return !draft.changes().isEmpty();
  }

  public History history() {
    return history;
  }

  /**
   * Checks the unsaved settings, and gives the work that saves them. Only the fields that were
   * edited are written, so what the command line has changed meanwhile stays.
   */
  public Supplier<Snapshot> saving() {
    Map<Field, String> changes = draft.changes();
    draft.check(changes.keySet());
    history.pause();
    // What is saved may be spelt otherwise than it was typed, and then replaces it.
    Display display = Display.getCurrent();
    return () -> {
      if (!changes.isEmpty()) {
        write(changes);
      }
      Snapshot now = read();
      Task.onUi(
          display,
          () -> {
            Map<String, String> texts = ProjectFields.texts(now.content());
            accept(now);
            changes.forEach(
                (field, text) -> {
                  if (draft.text(field).equals(text)) {
                    draft.restore(field, texts.getOrDefault(field.key(), field.initial()));
                  }
                });
          });
      return now;
    };
  }

  private void edited(Field field, String before, String after) {
    history.add(
        field.kind() == Field.Kind.TEXT ? field.key() : "",
        () -> draft.restore(field, before),
        () -> draft.restore(field, after));
  }

  private void fail(ChiefrayException failure) {
    snapshot.set(Optional.empty());
    trouble.set(Dialogs.words(failure));
  }

  private static Snapshot snapshot(ProjectFolder folder, Project content) {
    return new Snapshot(
        content,
        content.captures().stream()
            .filter(capture -> lacksFrames(folder, capture))
            .map(Capture::id)
            .collect(Collectors.toSet()));
  }

  private static boolean lacksFrames(ProjectFolder folder, Capture capture) {
    try {
      return CaptureManifest.find(folder.captures().place(capture))
          .filter(manifest -> !manifest.finished())
          .isPresent();
    } catch (ChiefrayException toldWhenItIsOpened) {
      return false;
    }
  }

  /** Looks again at the captures, whose frames come without a change to the project's file. */
  public void refresh() {
    new Task("Reading the project")
        .start(null, progress -> read(), this::accept, toldByTheWatcher -> {});
  }

  /**
   * Stores some fields, from any thread. A rig profile or screen is checked, and copied into the
   * project.
   */
  public void write(Map<Field, String> changes) {
    Map<Field, String> stored = new HashMap<>(changes);
    ProjectFields.KEPT_FILES.forEach(
        (field, setting) -> stored.computeIfPresent(field, (same, text) -> kept(setting, text)));
    folder().update(now -> ProjectFields.applied(now, stored));
  }

  /** The project's own copy goes by a bare name. */
  private String kept(Parameter<String> setting, String text) {
    String file =
        text.contains("/") || text.contains(File.separator)
            ? Field.pathOf(text).toString()
            : text.strip();
    return RigSettings.of(
            ProjectProfiles.keptIn(path, RigSettings.with(Recipe.DEFAULT, setting, file)))
        .get(setting);
  }

  /** The folder of a run's files. It reads nothing, so it works while the drive is away. */
  public Path runFolder(Run run) {
    return RunStore.folder(path, run);
  }
}

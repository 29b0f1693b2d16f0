package org.chiefray.ui.desk;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chiefray.project.Names;
import org.chiefray.project.ProjectFolder;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Services;

/** The open projects and the selection, with what every view needs. */
public final class Desk {
  private static final int MOST_RECENT = 8;

  private final Services services;
  private final Memory memory;
  private final Tasks tasks = new Tasks();
  private final Watched<List<OpenProject>> projects = new Watched<>(List.of());
  private final Watched<List<String>> recent;
  private final Watched<Optional<Place>> place = new Watched<>(Optional.empty());
  private final Watched<Tab> tab;
  private final Watched<String> section = new Watched<>("");

  /** Opens what was open last time. */
  public Desk(Services services, Memory memory) {
    this.services = services;
    this.memory = memory;
    recent = new Watched<>(memory.texts("recent"));
    tab =
        new Watched<>(
            Arrays.stream(Tab.values())
                .filter(one -> one.partId().equals(memory.text("view", "")))
                .findFirst()
                .orElse(Tab.RESULT));
    projects.set(
        memory.texts("open").stream()
            .distinct()
            .map(path -> new OpenProject(Path.of(path)))
            .toList());
    place.set(
        projects().stream()
            .filter(project -> project.path().toString().equals(memory.text("project", "")))
            .findFirst()
            .map(project -> new Place(project, memory.text("capture", ""), memory.text("run", "")))
            .or(() -> projects().stream().findFirst().map(Place::of)));
  }

  public Services services() {
    return services;
  }

  public Memory memory() {
    return memory;
  }

  public Tasks tasks() {
    return tasks;
  }

  public List<OpenProject> projects() {
    return projects.get();
  }

  /** The folders of projects that were open and are not now, newest first. */
  public List<Path> recent() {
    return recent.get().stream()
        .map(Path::of)
        .filter(path -> projects().stream().noneMatch(open -> open.path().equals(path)))
        .toList();
  }

  /** The view that is in front. */
  public Watched<Tab> tab() {
    return tab;
  }

  /** The title of the section that Settings shows; empty for its first. */
  public Watched<String> section() {
    return section;
  }

  public Optional<Place> place() {
    return place.get();
  }

  /** Empty while no project is selected, or its file cannot be read. */
  public Optional<Selection> selection() {
    return place().flatMap(at -> at.project().content().map(content -> Selection.of(at, content)));
  }

  public void select(Place next) {
    if (projects().contains(next.project())) {
      next.project().watch();
      place.set(Optional.of(next));
    }
  }

  /** Lists a project, unless it is listed, and selects it. */
  public OpenProject open(ProjectFolder folder) {
    Path path = Names.real(folder.path());
    OpenProject project =
        projects().stream()
            .filter(open -> open.path().equals(path))
            .findFirst()
            .orElseGet(() -> new OpenProject(path));
    projects.set(Stream.concat(projects().stream(), Stream.of(project)).distinct().toList());
    select(Place.of(project));
    remember();
    return project;
  }

  /** Takes a project off the list. Its files stay. */
  public void close(OpenProject project) {
    project.close();
    projects.set(projects().stream().filter(other -> other != project).toList());
    recent.set(
        Stream.concat(Stream.of(project.path().toString()), recent.get().stream())
            .distinct()
            .filter(path -> ProjectFolder.isProject(Path.of(path)))
            .limit(MOST_RECENT)
            .toList());
    place.set(
        place()
            .filter(at -> at.project() != project)
            .or(() -> projects().stream().findFirst().map(Place::of)));
    remember();
  }

  /** Changes a project's file in a job, and shows the outcome at once. */
  public void change(String title, OpenProject project, Consumer<ProjectFolder> change) {
    tasks.start(
        title,
        progress -> {
          change.accept(project.folder());
          return project.read();
        },
        project::accept);
  }

  /** Writes down what is open, for the next start. */
  public void remember() {
    memory.put("open", projects().stream().map(project -> project.path().toString()).toList());
    memory.put("recent", recent.get());
    memory.put("project", place().map(at -> at.project().path().toString()).orElse(""));
    memory.put("capture", place().map(Place::captureId).orElse(""));
    memory.put("run", place().map(Place::runId).orElse(""));
    memory.put("view", tab.get().partId());
    memory.save();
  }
}

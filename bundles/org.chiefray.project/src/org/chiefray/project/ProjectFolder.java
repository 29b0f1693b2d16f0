package org.chiefray.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;

/**
 * A project on disk. It keeps nothing in memory, so any number may be open, in any number of
 * threads and processes. Each change reads the file afresh under a lock, and writes it atomically.
 */
public final class ProjectFolder {
  /** The file that makes a folder a project. */
  public static final String FILE_NAME = "project.json";

  private final Path path;

  private ProjectFolder(Path path) {
    this.path = path;
  }

  /** Whether a path is a project's folder or its file. */
  public static boolean isProject(Path place) {
    return Files.isRegularFile(folderOf(place).resolve(FILE_NAME));
  }

  /** Takes a project's folder or its file. The content is not read yet. */
  public static ProjectFolder open(Path place) {
    if (!isProject(place)) {
      throw new ChiefrayException(
          place + " is not a project: it has no " + FILE_NAME + ".",
          "Check the path, or make one with chiefray project create.");
    }
    return new ProjectFolder(folderOf(place));
  }

  /** Makes a project in a folder that is new or has none. Files already there stay as they are. */
  public static ProjectFolder create(Path folder, Project content) {
    try {
      Files.createDirectories(Names.real(folder));
    } catch (IOException e) {
      throw Trees.refusal("make the project " + folder, e);
    }
    ProjectFolder made = new ProjectFolder(folder);
    return ProjectLock.holding(
        folder,
        () -> {
          if (Files.exists(made.file(), LinkOption.NOFOLLOW_LINKS)) {
            throw new ChiefrayException(
                folder + " is already a project.",
                "Change it with chiefray project set, or choose another folder.");
          }
          Path ignore = folder.resolve(".gitignore");
          if (!Files.exists(ignore, LinkOption.NOFOLLOW_LINKS)) {
            AtomicFiles.write(
                ignore,
                ProjectLock.FILE_NAME + "\n" + Staging.FOLDER_NAME + "/\n.chiefray-*.partial\n");
          }
          AtomicFiles.write(made.file(), Json.text(ProjectWriter.json(content)));
          return made;
        });
  }

  private static Path folderOf(Path place) {
    return place.endsWith(FILE_NAME) && Files.isRegularFile(place)
        ? Objects.requireNonNullElse(place.getParent(), Path.of("."))
        : place;
  }

  /** The folder, as it was named on opening. */
  public Path path() {
    return path;
  }

  public Path file() {
    return path.resolve(FILE_NAME);
  }

  /** The content now. It takes no lock, so a read-only project opens. */
  public Project read() {
    return ProjectReader.read(stored());
  }

  /** Applies a change to the newest content. The change runs under the lock, so keep it quick. */
  public Project update(UnaryOperator<Project> change) {
    return ProjectLock.holding(path, () -> save(change));
  }

  public CaptureStore captures() {
    return new CaptureStore(this);
  }

  public RunStore runs() {
    return new RunStore(this);
  }

  /** Copies the project to a new folder, under a new name. Links lead where they led before. */
  public ProjectFolder duplicate(Path target, String name, Progress progress) {
    Duplication.copy(this, target, name, progress);
    return new ProjectFolder(target);
  }

  /** For callers that hold the lock. */
  Project save(UnaryOperator<Project> change) {
    Field stored = stored();
    Project before = ProjectReader.read(stored);
    Project after = change.apply(before);
    if (!after.equals(before)) {
      AtomicFiles.write(file(), ProjectWriter.text(after, stored));
    }
    return after;
  }

  /**
   * Under the lock: moves staged files to a free place, then lists them, or else takes them back.
   */
  void publish(Staging staged, Path place, UnaryOperator<Project> listing) throws IOException {
    Files.move(staged.folder(), place);
    try {
      save(listing);
    } catch (ChiefrayException e) {
      Files.move(place, staged.folder());
      throw e;
    }
  }

  /** Unlists first, so that a kill never leaves an entry without its files. */
  void withdraw(String area, String id, UnaryOperator<Project> unlisting) {
    try (Staging bin = Staging.in(path)) {
      ProjectLock.holding(
          path,
          () -> {
            Path place = Trees.inside(path, area).resolve(id);
            Project left = save(unlisting);
            boolean inUse =
                left.captures().stream()
                    .anyMatch(capture -> captures().place(capture).startsWith(Names.real(place)));
            if (!inUse && Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
              Files.move(place, bin.folder().resolve(id));
            }
            return left;
          });
    }
  }

  Field stored() {
    return JsonSource.read(file(), ProjectWriter.FORMAT);
  }

  /**
   * Deletes the runs, the project's own captures and its file. Anything else in the folder stays.
   */
  public void delete() {
    Project last = read();
    last.runs().forEach(run -> runs().delete(run.id()));
    last.captures().forEach(capture -> captures().delete(capture.id()));
    try {
      Files.delete(file());
    } catch (IOException e) {
      throw Trees.refusal("delete " + file(), e);
    }
    // A folder goes only if it is empty.
    Stream.of("runs", "captures", Staging.FOLDER_NAME, ProjectLock.FILE_NAME)
        .forEach(name -> path.resolve(name).toFile().delete());
    File ignore = path.resolve(".gitignore").toFile();
    if (Arrays.equals(path.toFile().listFiles(), new File[] {ignore})) {
      ignore.delete();
    }
    path.toFile().delete();
  }
}

package org.chiefray.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;

/** A project's captures. The user's own scans are only ever read. */
public final class CaptureStore {
  private static final String AREA = "captures";

  private final ProjectFolder project;

  CaptureStore(ProjectFolder project) {
    this.project = project;
  }

  /** The files that make up a capture: one file, or the visible ones directly in a folder. */
  public static List<Path> filesOf(Path scans) {
    try {
      if (!Files.readAttributes(scans, BasicFileAttributes.class).isDirectory()) {
        return List.of(scans);
      }
      // A broken link stays in, so that it is reported and not taken for a missing frame.
      return Trees.entries(scans).stream()
          .filter(file -> Files.isRegularFile(file) || !Files.exists(file))
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .toList();
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + scans + ": " + AtomicFiles.reason(e) + ".",
          "Give the folder that holds the scans.",
          e);
    }
  }

  /** Copies scans into the project. No lock is held while they are copied. */
  public Capture copy(Path scans, String name, Progress progress) {
    return add(filesOf(scans), "copy " + scans + " into ", name, progress);
  }

  /** Lists a new, empty folder of the project's own, for a device to fill. */
  public Capture addEmpty(String name) {
    return add(List.of(), "add a capture to ", name, Progress.NONE);
  }

  private Capture add(List<Path> files, String doing, String name, Progress progress) {
    project.read();
    try (Staging staged = Staging.in(project.path())) {
      for (int i = 0; i < files.size(); i++) {
        progress.checkCancelled();
        progress.report("Copying scans", i, files.size());
        Path file = files.get(i);
        Files.copy(
            file, staged.folder().resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
      }
      return ProjectLock.holding(
          project.path(),
          () -> {
            String id = freeId(name);
            Capture capture = new Capture(id, name, AREA + "/" + id, false);
            project.publish(
                staged, Trees.inside(project.path(), AREA).resolve(id), now -> with(now, capture));
            return capture;
          });
    } catch (IOException e) {
      throw Trees.refusal(doing + project.path(), e);
    }
  }

  /** Lists scans that stay where they are. */
  public Capture link(Path scans, String name) {
    filesOf(scans);
    return ProjectLock.holding(
        project.path(),
        () -> {
          Capture capture =
              new Capture(freeId(name), name, Names.relative(project.path(), scans), true);
          project.save(now -> with(now, capture));
          return capture;
        });
  }

  /**
   * The content with a capture linked to where its scans are now, for {@link ProjectFolder#update}.
   */
  public Project relinked(Project now, String id, Path scans) {
    filesOf(scans);
    Capture old = now.capture(id);
    Capture moved = new Capture(old.id(), old.name(), Names.relative(project.path(), scans), true);
    return now.withCaptures(
        now.captures().stream().map(one -> one.equals(old) ? moved : one).toList());
  }

  /** Unlists a capture, and deletes the project's own copy if it has one. Its runs stay. */
  public void delete(String id) {
    Capture capture = project.read().capture(id);
    UnaryOperator<Project> unlisting =
        now -> {
          List<Capture> left = new ArrayList<>(now.captures());
          if (!left.remove(capture)) {
            throw new ChiefrayException(
                "The capture " + capture.id() + " has just been changed elsewhere.",
                "Look at it again.");
          }
          return now.withCaptures(left);
        };
    if (!capture.linked() && capture.path().equals(AREA + "/" + capture.id())) {
      project.withdraw(AREA, capture.id(), unlisting);
    } else {
      project.update(unlisting);
    }
  }

  /** Where the scans should be, whether or not they are there. */
  public Path place(Capture capture) {
    try {
      Path literal = Names.real(project.path().resolve(capture.path()));
      return Files.exists(literal)
          ? literal
          : Names.real(project.path().resolve(capture.path().replace('\\', '/')));
    } catch (InvalidPathException e) {
      throw new ChiefrayException(
          "The path of the capture " + capture.id() + " is not valid on this system.",
          "Correct it in " + project.file() + ".",
          e);
    }
  }

  /** The scans, which must be there. */
  public Path scans(Capture capture) {
    Path place = place(capture);
    if (!Files.exists(place)) {
      throw new ChiefrayException(
          "The scans of the "
              + (capture.linked() ? "linked " : "")
              + "capture "
              + capture.id()
              + " are no longer at "
              + Names.printable(place.toString())
              + ".",
          "Put them back, or say where they are with chiefray project set --relink "
              + capture.id()
              + "=SCANS.");
    }
    return place;
  }

  /** Not a deleted capture's id either, while a run still names it. */
  private String freeId(String name) {
    Project now = project.read();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    now.captures().forEach(capture -> taken.add(capture.id()));
    now.runs().forEach(run -> taken.add(run.captureId()));
    String stem = Names.slug(name, "capture");
    String id = stem;
    for (int n = 2;
        taken.contains(id)
            || Files.exists(project.path().resolve(AREA).resolve(id), LinkOption.NOFOLLOW_LINKS);
        n++) {
      id = stem + "-" + n;
    }
    return id;
  }

  private static Project with(Project project, Capture capture) {
    return project.withCaptures(
        Stream.concat(project.captures().stream(), Stream.of(capture)).toList());
  }
}

package org.chiefray.project;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A project's runs. */
public final class RunStore {
  private static final String AREA = "runs";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final ProjectFolder project;

  RunStore(ProjectFolder project) {
    this.project = project;
  }

  /** Refuses a project that could not take a run, before the slow work. */
  public void checkWritable() {
    ProjectLock.holding(project.path(), () -> Trees.inside(project.path(), AREA));
  }

  /**
   * Records a finished calibration.
   *
   * @param writer puts the run's files in the folder that it is given, with no lock held
   */
  public Run add(
      String captureId,
      String version,
      Run.Setup setup,
      Run.Headline result,
      Consumer<Path> writer) {
    try (Staging staged = Staging.in(project.path())) {
      writer.accept(staged.folder());
      return ProjectLock.holding(
          project.path(),
          () -> {
            Instant time = Instant.now().truncatedTo(ChronoUnit.SECONDS);
            Path area = Trees.inside(project.path(), AREA);
            Run run = new Run(freeId(area, time), time, captureId, version, setup, result);
            project.publish(
                staged,
                area.resolve(run.id()),
                now -> now.withRuns(Stream.concat(now.runs().stream(), Stream.of(run)).toList()));
            return run;
          });
    }
  }

  /** The folder with a run's files. */
  public Path folder(Run run) {
    return folder(project.path(), run);
  }

  /** The same, for the project in a folder. */
  public static Path folder(Path project, Run run) {
    return project.resolve(AREA).resolve(run.id());
  }

  /** A run's full result. */
  public SavedCalibration calibration(Run run) {
    return SavedCalibration.read(folder(run));
  }

  /** Unlists a run, and deletes its folder. */
  public void delete(String id) {
    Run run = project.read().run(id);
    project.withdraw(
        AREA,
        run.id(),
        now -> now.withRuns(now.runs().stream().filter(one -> !one.id().equals(id)).toList()));
  }

  /** The random part keeps runs apart that were made in different clones of one project. */
  private static String freeId(Path area, Instant time) {
    return Stream.generate(
            () -> STAMP.format(time) + "-" + UUID.randomUUID().toString().substring(0, 4))
        .filter(id -> !Files.exists(area.resolve(id), LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }
}

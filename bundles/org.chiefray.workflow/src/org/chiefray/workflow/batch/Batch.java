package org.chiefray.workflow.batch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.project.ProjectFolder;
import org.chiefray.scans.Parallel;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.Services;

/** Calibrates many captures or projects, a few at a time, and goes on past failures. */
public final class Batch {
  /** The table's name in the results' folder. */
  public static final String TABLE_NAME = "results.csv";

  private static final long HEAP_BYTES_PER_JOB = 2L << 30;
  private static final int CORES_PER_JOB = 4;
  private static final int MOST_DEFAULT_JOBS = 4;

  /**
   * What holds for every input.
   *
   * @param panel for captures, and for projects that state no size
   * @param changes applied to the default recipe, or to a project's own
   * @param jobs the most calibrations at a time; never more than there are cores
   * @param force whether to calibrate what is up to date too
   */
  public record Options(
      Optional<PanelSize> panel, UnaryOperator<Recipe> changes, int jobs, boolean force) {}

  private final Options options;
  private final Services services;
  private final Progress progress;

  public Batch(Options options, Services services, Progress progress) {
    this.options = options;
    this.services = services;
    this.progress = progress;
  }

  /** Few, since one calibration uses all cores and a second only fills the gaps. */
  public static int defaultJobs() {
    Runtime java = Runtime.getRuntime();
    long fitting =
        Math.min(java.availableProcessors() / CORES_PER_JOB, java.maxMemory() / HEAP_BYTES_PER_JOB);
    return (int) Math.max(1, Math.min(MOST_DEFAULT_JOBS, fitting));
  }

  /** Writes a folder for each input and then the table. The rows are in the inputs' order. */
  public List<BatchRow> run(List<Path> inputs, Path out) {
    ResultFolder results = new ResultFolder(out);
    out.toFile().mkdirs();
    // Claimed in order before any job starts, so that names do not depend on which ends first.
    Map<Path, BatchJob> jobs = new LinkedHashMap<>();
    for (Path input : inputs) {
      jobs.computeIfAbsent(
          identity(input),
          same ->
              new BatchJob(input, Slot.claim(out, same), options, services, new Silent(progress)));
    }
    List<BatchJob> queue = List.copyOf(jobs.values());
    List<BatchRow> done =
        Parallel.map(
            "Calibrating", queue.size(), options.jobs(), progress, i -> attempt(queue.get(i)));
    Map<Path, BatchRow> byInput = new HashMap<>();
    done.forEach(row -> byInput.put(identity(row.input()), row));
    List<BatchRow> rows =
        inputs.stream().map(input -> byInput.get(identity(input)).as(input)).toList();
    AtomicFiles.write(results.resolve(TABLE_NAME), BatchTable.csv(rows));
    return rows;
  }

  private static Path identity(Path input) {
    Path whole = input.toAbsolutePath().normalize();
    return whole.endsWith(ProjectFolder.FILE_NAME) ? whole.getParent() : whole;
  }

  private BatchRow attempt(BatchJob job) {
    try {
      return job.run();
    } catch (RuntimeException | Error failure) {
      // A plug-in may throw anything, and only the user's own cancel ends the batch.
      progress.checkCancelled();
      return BatchRow.failed(job.input(), failure);
    }
  }

  /** Passes on a cancel, but not the steps of several jobs at once. */
  private record Silent(Progress whole) implements Progress {
    @Override
    public void report(String task, int done, int total) {}

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }
}

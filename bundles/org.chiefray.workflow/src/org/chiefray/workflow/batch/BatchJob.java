package org.chiefray.workflow.batch;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.chiefray.api.Progress;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.ScanInput;
import org.chiefray.workflow.projects.ProjectRunner;
import org.chiefray.workflow.projects.RunRequest;
import org.chiefray.workflow.rig.CalibrateScans;
import org.chiefray.workflow.rig.RigCalibration;

/** Calibrates one input of a batch: a capture, or a project's newest capture. */
record BatchJob(
    Path input, Slot slot, Batch.Options options, Services services, Progress progress) {
  BatchRow run() {
    return ProjectFolder.isProject(input) ? project(ProjectFolder.open(input)) : capture();
  }

  private BatchRow capture() {
    Recipe recipe = options.changes().apply(Recipe.DEFAULT);
    return unlessUpToDate(
        "",
        Optional.empty(),
        Slot.fingerprint(input, options.panel(), recipe),
        () -> {
          ScanInput scans = ScanInput.open(input, options.panel(), recipe, services);
          return new CalibrateScans(scans.recipe(), services, progress)
              .run(scans.frames(), scans.place(), scans.panel());
        });
  }

  private BatchRow project(ProjectFolder folder) {
    Project project = folder.read();
    RunRequest stored = RunRequest.of(project, project.newestCapture());
    RunRequest request =
        stored
            .withPanel(stored.panel().or(options::panel))
            .withRecipe(options.changes().apply(stored.recipe()));
    Path scans = folder.captures().scans(request.capture());
    return unlessUpToDate(
        request.capture().id(),
        Optional.of(project.name()),
        Slot.fingerprint(scans, request.panel(), request.recipe()),
        () -> {
          folder.runs().checkWritable();
          ProjectRunner runner = new ProjectRunner(folder, services, progress);
          ProjectRunner.Outcome outcome = runner.calibrate(request, Optional.empty());
          runner.record(outcome);
          return outcome.result();
        });
  }

  private BatchRow unlessUpToDate(
      String capture, Optional<String> title, String fingerprint, Supplier<RigCalibration> work) {
    Optional<SavedCalibration> kept =
        options.force() ? Optional.empty() : slot.upToDate(fingerprint);
    return new BatchRow(
        input,
        capture,
        kept.isPresent() ? BatchRow.Status.UP_TO_DATE : BatchRow.Status.DONE,
        "",
        Optional.of(slot.folder()),
        Optional.of(kept.orElseGet(() -> slot.write(work.get(), title, fingerprint))));
  }
}

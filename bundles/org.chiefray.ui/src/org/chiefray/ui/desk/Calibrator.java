package org.chiefray.ui.desk;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Progress;
import org.chiefray.project.Capture;
import org.chiefray.project.CaptureStore;
import org.chiefray.project.Project;
import org.chiefray.project.Run;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Task;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.projects.ProjectRunner;
import org.chiefray.workflow.projects.ProjectRunner.Outcome;
import org.chiefray.workflow.projects.RunRequest;
import org.eclipse.swt.widgets.Widget;

/**
 * Makes runs, and holds the rays behind the one that is shown. A project stores no blobs, so those
 * of an earlier run are found again from its scans.
 */
public final class Calibrator {
  /** An outcome, with the state of the files that it was read from. */
  private record Found(Place run, Outcome outcome, String files) {}

  private record Made(Found found, OpenProject.Snapshot snapshot) {}

  private record Refusal(Path project, String captureId, String words) {}

  private final Desk desk;
  private final Lane lane;
  private final Watched<Optional<Found>> found = new Watched<>(Optional.empty());
  private final Watched<Boolean> calibrating = new Watched<>(false);
  private final Watched<String> absence = new Watched<>("");
  private final Watched<Optional<Refusal>> refusal = new Watched<>(Optional.empty());

  /** Follows the selection for as long as the owner lives. */
  public Calibrator(Desk desk, Widget owner) {
    this.desk = desk;
    lane = new Lane(owner);
    // A calibration goes first, and may well bring the rays that are wanted.
    Watched.follow(owner, () -> shown().filter(any -> !calibrating.get()), any -> findAgain());
    Watched.follow(
        owner,
        desk::projects,
        open -> found.set(found.get().filter(kept -> open.contains(kept.run().project()))));
  }

  /** The selected run in full, once it is to hand. */
  public Optional<Outcome> outcome() {
    Optional<Place> shown = shown();
    return found.get().filter(kept -> shown.equals(Optional.of(kept.run()))).map(Found::outcome);
  }

  /** Why the selected run's rays could not be found again; empty if nothing went wrong. */
  public String absence() {
    return absence.get();
  }

  /** Why the last calibration failed, if that was of the selected capture. */
  public Optional<String> refusal() {
    return refusal
        .get()
        .filter(
            last ->
                desk.selection()
                    .filter(now -> now.project().path().equals(last.project()))
                    .flatMap(Selection::capture)
                    .map(Capture::id)
                    .equals(Optional.of(last.captureId())))
        .map(Refusal::words);
  }

  /** The search for the selected run's rays, while it goes on. */
  public Optional<Task> search() {
    return lane.task();
  }

  /** Looks for the selected run's rays, unless they are to hand. */
  public void findAgain() {
    lane.drop();
    absence.set("");
    desk.selection()
        .filter(now -> now.run().isPresent() && outcome().isEmpty() && !calibrating.get())
        .ifPresent(
            now -> {
              Run run = now.run().orElseThrow();
              Optional<Found> earlier = found.get();
              lane.start(
                  "Finding the rays of " + Selection.nameOf(now.content(), run),
                  progress -> {
                    RunRequest request = RunRequest.repeating(now.content(), run);
                    String files = files(now.project(), request.capture());
                    Outcome outcome =
                        runner(now.project(), progress)
                            .calibrate(request, reusable(earlier, files));
                    requireSame(run, outcome);
                    return new Found(Place.of(now.project(), run), outcome, files);
                  },
                  again -> found.set(Optional.of(again)),
                  failure -> absence.set(Dialogs.words(failure)));
            });
  }

  /** Saves the settings, and calibrates a capture with them. */
  public void calibrate(OpenProject project, String captureId) {
    Supplier<OpenProject.Snapshot> saving = project.saving();
    run(
        project,
        () -> {
          Project content = saving.get().content();
          return RunRequest.of(content, content.capture(captureId));
        },
        place -> desk.tab().set(Tab.RESULT));
  }

  /** Makes a run, and selects it. The request is worked out on the job's thread. */
  public void run(OpenProject project, Supplier<RunRequest> asking, Consumer<Place> then) {
    calibrating.set(true);
    refusal.set(Optional.empty());
    AtomicReference<String> captureId = new AtomicReference<>("");
    Optional<Found> earlier = found.get();
    desk.tasks()
        .start(
            "Calibrating",
            progress -> {
              RunRequest request = asking.get();
              captureId.set(request.capture().id());
              String files = files(project, request.capture());
              ProjectRunner runner = runner(project, progress);
              project.folder().runs().checkWritable();
              Outcome outcome = runner.calibrate(request, reusable(earlier, files));
              progress.checkCancelled();
              progress.report("Saving", 0, 1);
              return new Made(
                  new Found(Place.of(project, runner.record(outcome)), outcome, files),
                  project.read());
            },
            made -> {
              if (desk.projects().contains(project)) {
                project.accept(made.snapshot());
                found.set(Optional.of(made.found()));
                desk.select(made.found().run());
                boolean reused =
                    earlier
                        .filter(
                            old ->
                                old.outcome().result().rays()
                                    == made.found().outcome().result().rays())
                        .isPresent();
                desk.tasks()
                    .say(
                        reused
                            ? "Solved again from the same rays, without decoding."
                            : "Calibrated.");
                then.accept(made.found().run());
              }
            },
            failure -> {
              calibrating.set(false);
              refusal.set(
                  failure
                      .filter(ChiefrayException.class::isInstance)
                      .map(
                          known ->
                              new Refusal(project.path(), captureId.get(), Dialogs.words(known))));
            });
  }

  private Optional<Place> shown() {
    return desk.selection().flatMap(Selection::runPlace);
  }

  private ProjectRunner runner(OpenProject project, Progress progress) {
    return new ProjectRunner(project.folder(), desk.services(), progress);
  }

  private static Optional<Outcome> reusable(Optional<Found> earlier, String files) {
    return earlier.filter(old -> old.files().equals(files)).map(Found::outcome);
  }

  /** Changes when a scan is replaced, so that stale rays are never used. */
  private static String files(OpenProject project, Capture capture) {
    return CaptureStore.filesOf(project.folder().captures().scans(capture)).stream()
        .map(Path::toFile)
        .map(file -> file + " " + file.length() + " " + file.lastModified())
        .collect(Collectors.joining("\n"));
  }

  /** Plots of another result must not stand under a run's numbers. */
  private static void requireSame(Run run, Outcome outcome) {
    Intrinsics now = outcome.result().calibration().intrinsics();
    Run.Headline then = run.result();
    if (Math.hypot(
            Math.hypot(now.fx() - then.fx(), now.fy() - then.fy()),
            Math.hypot(now.cx() - then.cx(), now.cy() - then.cy()))
        > 0.01) {
      throw new ChiefrayException(
          "The scans no longer give this run's numbers: they have changed, or Chiefray has.",
          "Calibrate again to see rays and plots.");
    }
  }
}

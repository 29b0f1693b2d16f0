package org.chiefray.ui.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.Capture;
import org.chiefray.workflow.capture.CaptureRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Takes the frames. After a stop, the same button goes on from the last frame. */
final class RunStep extends Step {
  /** Where the frames go, and what is asked for. */
  record Target(OpenProject project, org.chiefray.project.Capture capture, CaptureRequest request) {
    Path folder() {
      return project.folder().captures().place(capture);
    }
  }

  private final Services services;
  private final Lane lane;
  private final Supplier<Target> target;
  private final Watched<Boolean> begun;
  private final Watched<Optional<Target>> finished = new Watched<>(Optional.empty());

  /** The target is asked for at each start, so that nothing is made before the first. */
  RunStep(Services services, Lane lane, Supplier<Target> target, boolean resuming) {
    super(
        "Capture", "Leave the rig untouched until the last frame. You can stop, and go on later.");
    this.services = services;
    this.lane = lane;
    this.target = target;
    begun = new Watched<>(resuming);
  }

  Optional<Target> finished() {
    return finished.get();
  }

  @Override
  void fill(Composite page) {
    Preview preview = new Preview(page, false);
    preview.tell(Theme.accent(), "Ready", List.of("Every frame is kept as soon as it is taken."));
    Composite row = Ui.grid(page, 2);
    Button start =
        Verb.of("Resume Capture", () -> start(preview))
            .when(() -> lane.task().isEmpty() && finished().isEmpty())
            .button(row);

    Watched.follow(
        start,
        begun::get,
        again -> {
          start.setText(again ? "Resume Capture" : "Start Capture");
          row.layout();
        });
    Watched.follow(
        row,
        () -> lane.task().isEmpty(),
        idle -> {
          if (isCurrentPage()) {
            getContainer().updateButtons();
          }
        });
    ProgressRow.create(row, lane::task, () -> "", "Stop");
  }

  @Override
  boolean isReady() {
    return finished().isPresent();
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getPreviousPage() {
    return lane.task().isPresent() || finished().isPresent() ? null : super.getPreviousPage();
  }

  private void start(Preview preview) {
    Target now = target.get();
    begun.set(true);
    preview.tell(
        Theme.accent(), "Capturing", List.of("Escape on the projector's window stops it too."));
    lane.start(
        "Capturing",
        progress -> new Capture(services, preview, progress).resume(now.request(), now.folder()),
        result -> {
          finished.set(Optional.of(now));
          preview.tell(
              Theme.good(),
              "All " + result.manifest().frameCount() + " frames are taken",
              Stream.concat(Stream.of("Finish calibrates them."), result.warnings().stream())
                  .toList());
        },
        failure ->
            preview.tell(
                failure instanceof CancellationException ? Theme.caution() : Theme.bad(),
                "The capture has stopped",
                List.of(
                    failure instanceof CancellationException
                        ? "The frames so far are kept. Resume now, or later from the list of projects."
                        : Options.located(Dialogs.words(failure)))));
  }
}

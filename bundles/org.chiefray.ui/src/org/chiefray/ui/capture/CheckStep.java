package org.chiefray.ui.capture;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.workflow.capture.Capture;
import org.chiefray.workflow.capture.CaptureRequest;
import org.eclipse.swt.widgets.Composite;

/** A white and a black scan, to see that the rig will do before the long run. */
final class CheckStep extends Step {
  private final CaptureDraft draft;
  private final Lane lane;

  CheckStep(CaptureDraft draft, Lane lane) {
    super(
        "Check the rig",
        "A white scan shows whether the blobs are separate, bright enough and from both masks.");
    this.draft = draft;
    this.lane = lane;
  }

  @Override
  void fill(Composite page) {
    Preview preview = new Preview(page, true);
    preview.tell(
        Theme.accent(),
        "Not checked yet",
        List.of("The capture begins with the same check, so you may go on without it."));
    new Form(page, draft.values())
        .add(List.of(Field.of(CaptureDraft.UNCHECKED).labelled("No rig check")));
    Composite row = Ui.grid(page, 2);
    Verb.of(
            "Scan White",
            () -> {
              CaptureRequest request = draft.request();
              lane.start(
                  "Checking",
                  progress ->
                      new Capture(draft.desk().services(), preview, progress).check(request),
                  report -> {
                    preview.tell(
                        report.warnings().isEmpty() ? Theme.good() : Theme.caution(),
                        "The rig is ready",
                        Stream.concat(Stream.of(report.summary()), report.warnings().stream())
                            .toList());
                  },
                  failure ->
                      preview.tell(
                          Theme.bad(),
                          failure instanceof CancellationException
                              ? "Not checked"
                              : "The rig is not ready",
                          List.of(Options.located(Dialogs.words(failure)))));
            })
        .when(this::isReady)
        .button(row);
    ProgressRow.create(row, lane::task, () -> "", "Stop");
  }

  @Override
  boolean isReady() {
    return lane.task().isEmpty();
  }
}

package org.chiefray.ui.capture;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Settings;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.ServiceKind;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Which monitor is the projector, and what it shows. */
final class ProjectorStep extends Step {
  private static final Duration IDENTIFY_TIME = Duration.ofSeconds(3);

  private final CaptureDraft draft;

  ProjectorStep(CaptureDraft draft) {
    super("Projector", "Run it at its native resolution, with keystone correction off.");
    this.draft = draft;
  }

  @Override
  void fill(Composite page) {
    Composite body = new Page(page).body();

    Composite monitors = Ui.grid(body, 1);
    new Form(body, draft.values()).add(List.of(ProjectFields.SIZE, Field.of(CaptureDraft.SETTLE)));
    draft.edit(body, ServiceKind.PATTERN_SOURCE);
    Composite display = Ui.grid(body, 1);
    draft.edit(display, ServiceKind.PATTERN_DISPLAY);
    Watched.follow(display, draft::needsDisplay, display::setVisible);
    Watched.follow(
        monitors,
        () ->
            draft
                .service(ServiceKind.PATTERN_DISPLAY, PatternDisplay.class)
                .filter(any -> draft.needsDisplay()),
        chosen ->
            Page.refill(
                monitors,
                box ->
                    chosen.ifPresentOrElse(
                        service -> ask(box, service),
                        () ->
                            Ui.note(
                                box,
                                "This device makes its own light, so no monitor is needed."))));
  }

  @Override
  boolean isReady() {
    return draft.isRight(draft.projectorFields());
  }

  private void ask(Composite box, PatternDisplay display) {
    Composite place = Ui.grid(box, 1);
    Ui.note(place, "Looking for monitors…");
    Settings settings =
        draft.isRight(ServiceEditor.parameters(display))
            ? draft.settings(display)
            : Settings.DEFAULTS;
    new Lane(place)
        .start(
            "Looking for monitors",
            progress -> display.monitors(settings, progress),
            found -> Page.refill(place, list -> offer(list, display, found)),
            failure -> Page.refill(place, list -> Ui.note(list, Dialogs.words(failure))));
  }

  /** Choosing a monitor fills in its number and its size. */
  private void offer(Composite parent, PatternDisplay display, List<PatternDisplay.Monitor> found) {
    Optional<Field> number =
        ServiceEditor.parameters(display).stream()
            .filter(field -> field.key().endsWith("." + PatternDisplay.MONITOR))
            .findFirst();
    if (found.isEmpty() || number.isEmpty()) {
      Ui.note(parent, "This display lists no monitor.");
      return;
    }
    Ui.text(parent, "Which monitor is the projector?");
    Composite row = Ui.grid(parent, 2);
    Composite choices = Ui.grid(row, 1);
    for (PatternDisplay.Monitor monitor : found) {
      Button choice = new Button(choices, SWT.RADIO);
      choice.setText("Monitor " + monitor);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              draft.values().restore(number.get(), String.valueOf(monitor.number()));
              draft.values().restore(ProjectFields.SIZE, monitor.width() + "x" + monitor.height());
            }
          });
      Watched.follow(
          choice,
          () -> draft.values().text(number.get()).equals(String.valueOf(monitor.number())),
          choice::setSelection);
    }
    Lane lane = new Lane(row);
    Verb.of(
            "Identify",
            () -> {
              Settings settings = draft.settings(display);
              lane.start(
                  "Identifying",
                  progress -> {
                    display.identify(settings, IDENTIFY_TIME, progress);
                    return display;
                  },
                  shown -> {},
                  Dialogs::failure);
            })
        .when(() -> lane.task().isEmpty())
        .button(row)
        .setToolTipText("Shows each monitor's number on it");
  }
}

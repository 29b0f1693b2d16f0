package org.chiefray.ui.capture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.project.Capture;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.projects.NewProject;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.capture.CaptureRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;

/** Device, projector, a check of the rig, and the run. Finishing calibrates. */
public final class CaptureWizard extends Wizard {
  private final Desk desk;
  private final Shell owner = new Shell();
  private final Lane lane = new Lane(owner);
  private Optional<RunStep.Target> target = Optional.empty();

  private CaptureWizard(Desk desk) {
    this.desk = desk;
    setWindowTitle("Capture");
  }

  /** A new capture, into the selected project or else a new one. */
  public static void start(Desk desk, Calibrator calibrator) {
    Optional<Selection> selected = desk.selection();
    Map<String, String> texts = NewProject.suggestion(desk, "My projector");
    texts.put(
        CaptureDraft.CAPTURE_NAME.key(),
        "Capture " + (1 + selected.map(now -> now.content().captures().size()).orElse(0)));

    selected.ifPresent(now -> texts.putAll(now.project().draft().texts()));
    CaptureDraft draft = new CaptureDraft(desk, new Values(texts));
    CaptureWizard wizard = new CaptureWizard(desk);
    wizard.addPage(
        new DeviceStep(
            draft,
            selected.isPresent()
                ? List.of(CaptureDraft.CAPTURE_NAME)
                : List.of(NewProject.NAME, NewProject.LOCATION)));
    wizard.addPage(new ProjectorStep(draft));
    wizard.addPage(new CheckStep(draft, wizard.lane));
    wizard.run(
        new RunStep(desk.services(), wizard.lane, () -> wizard.prepare(draft, selected), false),
        calibrator);
  }

  /** Goes on with the selected capture, under the settings in its manifest. */
  public static void resume(Desk desk, Calibrator calibrator, Selection now) {
    CaptureWizard wizard = new CaptureWizard(desk);
    wizard.target =
        Optional.of(
            new RunStep.Target(
                now.project(),
                now.capture().orElseThrow(),
                CaptureRequest.of(Optional.empty(), Recipe.DEFAULT)));
    wizard.run(
        new RunStep(desk.services(), wizard.lane, wizard.target::orElseThrow, true), calibrator);
  }

  private void run(RunStep last, Calibrator calibrator) {
    addPage(last);
    WizardDialog dialog =
        new WizardDialog(Dialogs.shell(), this) {
          @Override
          @NonNullByDefault({})
          protected Point getInitialLocation(Point size) {
            return Dialogs.centred(getParentShell(), size);
          }
        };
    dialog.setHelpAvailable(false);
    dialog.setPageSize(900, 470);
    boolean calibrate = dialog.open() == org.eclipse.jface.window.Window.OK;
    owner.dispose();
    target.ifPresent(
        made -> {
          made.project().refresh();
          desk.select(new Place(made.project(), made.capture().id(), ""));
          if (calibrate) {
            calibrator.calibrate(made.project(), made.capture().id());
          }
        });
  }

  private RunStep.Target prepare(CaptureDraft draft, Optional<Selection> selected) {
    Values values = draft.values();
    String name = values.text(NewProject.NAME).strip();
    OpenProject project =
        target
            .map(RunStep.Target::project)
            .or(() -> selected.map(Selection::project))
            .orElseGet(
                () ->
                    desk.open(
                        ProjectFolder.create(
                            NewProject.folder(desk, values, name), Project.named(name))));
    project.write(draft.kept());
    Capture capture =
        target
            .map(RunStep.Target::capture)
            .orElseGet(
                () ->
                    project
                        .folder()
                        .captures()
                        .addEmpty(values.text(CaptureDraft.CAPTURE_NAME).strip()));
    target = Optional.of(new RunStep.Target(project, capture, draft.request()));
    return target.get();
  }

  @Override
  public boolean performFinish() {
    return true;
  }

  @Override
  public boolean performCancel() {
    return lane.task().isEmpty()
        || Dialogs.confirm("Stop scanning and close? The frames so far are kept.", "Stop");
  }
}

package org.chiefray.ui.capture;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Settings;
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
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Which scanner or camera. */
final class DeviceStep extends Step {
  private final CaptureDraft draft;
  private final List<Field> names;

  /** The names are those of the capture, and of the project if it is new. */
  DeviceStep(CaptureDraft draft, List<Field> names) {
    super("Device", "Choose what takes the frames. The simulator needs no hardware.");
    this.draft = draft;
    this.names = names;
  }

  @Override
  void fill(Composite page) {
    Composite body = new Page(page).body();
    new Form(body, draft.values()).add(names);
    draft.edit(body, ServiceKind.ACQUISITION_DEVICE);
    Composite row = Ui.grid(page, 2);
    Lane lane = new Lane(row);
    Composite found = Ui.grid(row, 1);
    ((GridData) found.getLayoutData()).verticalAlignment = SWT.CENTER;
    Verb.on(
            "Find Attached Devices",
            this::device,
            device -> {
              Settings settings = draft.settings(device);
              Page.refill(found, box -> Ui.note(box, "Looking…"));
              lane.start(
                  "Looking",
                  progress -> device.attached(settings),
                  units -> Page.refill(found, box -> offer(box, device, units)),
                  failure -> Page.refill(found, box -> Ui.note(box, Dialogs.words(failure))));
            })
        .button(row)
        .moveAbove(found);
    Watched.follow(
        found,
        this::device,
        other -> {
          row.setVisible(draft.needsDisplay());
          lane.drop();
          Page.refill(found, box -> {});
        });
  }

  /** A click on a unit puts its name into the device's first parameter. */
  private void offer(Composite box, AcquisitionDevice device, List<AcquisitionDevice.Unit> units) {
    if (units.isEmpty()) {
      Ui.note(box, "None was found. Check that it is plugged in and switched on.");
    }
    Optional<Field> name = ServiceEditor.parameters(device).stream().findFirst();
    for (AcquisitionDevice.Unit unit : units) {
      Ui.link(
          box,
          "Use " + unit.description() + " (" + unit.name() + ")",
          () -> name.ifPresent(field -> draft.values().restore(field, unit.name())));
    }
  }

  @Override
  boolean isReady() {
    return device().isPresent()
        && draft.isRight(names)
        && draft.isRight(draft.fields(ServiceKind.ACQUISITION_DEVICE));
  }

  private Optional<AcquisitionDevice> device() {
    return draft.service(ServiceKind.ACQUISITION_DEVICE, AcquisitionDevice.class);
  }
}

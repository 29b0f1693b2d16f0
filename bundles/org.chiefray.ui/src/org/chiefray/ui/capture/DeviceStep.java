package org.chiefray.ui.capture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Settings;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.ServiceKind;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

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
    Watched<String> found = new Watched<>("");
    Verb.on(
            "List Attached Units",
            this::device,
            device -> {
              Settings settings = draft.settings(device);
              found.set("Asking…");
              lane.start(
                  "Asking",
                  progress -> device.attached(settings),
                  units ->
                      found.set(
                          units.isEmpty()
                              ? "This device lists no unit."
                              : units.stream()
                                  .map(unit -> unit.name() + "   " + unit.description())
                                  .collect(Collectors.joining("\n"))),
                  failure -> found.set(Dialogs.words(failure)));
            })
        .button(row);
    // Text and not a label, so that a unit's name can be copied.
    Text units = new Text(row, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP);
    units.setBackground(page.getBackground());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(units);
    Watched.follow(
        units,
        found::get,
        text -> {
          units.setText(text);
          page.layout(true, true);
        });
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

package org.chiefray.ui.projects;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.ServiceKind;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** What the next run of the selected project uses. */
public final class SettingsPart {
  static final String RIG = "Rig";

  private static final List<ServiceKind> METHOD =
      List.of(ServiceKind.CHIEF_RAY_EXTRACTOR, ServiceKind.SOLVER, ServiceKind.OUTLIER_STRATEGY);
  private static final List<ServiceKind> PATTERNS =
      List.of(ServiceKind.PATTERN_SOURCE, ServiceKind.DECODER);
  private static final List<ServiceKind> CAPTURE =
      List.of(ServiceKind.PATTERN_DISPLAY, ServiceKind.ACQUISITION_DEVICE);

  /** A section of the settings. */
  private record Section(String title, BiConsumer<Composite, Values> filler) {}

  private final Desk desk;
  private final Table list;

  @Inject
  public SettingsPart(
      Composite parent, Desk desk, ProjectVerbs projects, CalibrationVerbs calibration) {
    this.desk = desk;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    List<Section> sections = sections();
    list = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().hint(170, SWT.DEFAULT).applyTo(list);
    sections.forEach(section -> new TableItem(list, SWT.NONE).setText(section.title()));
    Supplier<Section> chosen =
        () ->
            sections.stream()
                .filter(section -> section.title().equals(desk.section().get()))
                .findFirst()
                .orElse(sections.get(0));
    Watched.follow(list, chosen, section -> list.setSelection(sections.indexOf(section)));
    list.addListener(
        SWT.Selection,
        event -> desk.section().set(sections.get(Math.max(0, list.getSelectionIndex())).title()));
    Composite body = Page.paper(parent).body();
    Supplier<Optional<OpenProject>> project = () -> desk.selection().map(Selection::project);
    Watched.follow(
        body,
        () -> project.get().map(open -> Map.entry(open, chosen.get())),
        shown ->
            Page.refill(
                body,
                page ->
                    shown.ifPresentOrElse(
                        now -> now.getValue().filler().accept(page, now.getKey().draft()),
                        () -> Ui.note(page, "There is no project to show."))));
    Composite bar = Ui.grid(parent, 4);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(12, 8).applyTo(bar);
    ((GridData) bar.getLayoutData()).horizontalSpan = 2;
    Label state = Ui.note(bar, "");
    Watched.follow(
        state,
        () ->
            project
                .get()
                .map(
                    open ->
                        open.isUnsaved()
                            ? "Not saved yet. Calibrating saves too."
                            : "The next run of " + open.name() + " uses these settings.")
                .orElse(""),
        text -> state.setText(Ui.literal(text)));
    Verb.on(
            "Revert",
            () -> project.get().filter(OpenProject::isUnsaved),
            open -> open.draft().revert())
        .button(bar);
    projects.save().button(bar);
    calibration.calibrate().button(bar);
  }

  @Focus
  void focus() {
    list.setFocus();
  }

  private List<Section> sections() {

    return List.of(
        new Section(
            "Method",
            (page, values) -> {
              Ui.heading(page, "Method");
              new Form(page, values).add(ProjectFields.METHOD);
              METHOD.forEach(kind -> service(page, values, kind));
            }),
        new Section(
            "Projector",
            (page, values) -> {
              Ui.heading(page, "Projector");
              new Form(page, values).add(ProjectFields.PROJECTOR);
            }),
        new Section(
            RIG,
            (page, values) -> {
              Ui.heading(page, "Masks and scanner");
              new Form(page, values).add(ProjectFields.RIG);
              Ui.heading(page, RigSettings.INSTANCE.label());
              new Form(page, values)
                  .add(
                      ServiceEditor.parameters(RigSettings.INSTANCE).stream()
                          .map(
                              field ->
                                  ProjectFields.KEPT_FILES.keySet().stream()
                                      .filter(file -> file.key().equals(field.key()))
                                      .findFirst()
                                      .orElse(field))
                          .toList());
            }),
        new Section(
            "Patterns",
            (page, values) -> {
              Ui.heading(page, "Patterns and their decoding");
              PATTERNS.forEach(kind -> service(page, values, kind));
            }),
        new Section(
            "Capture",
            (page, values) -> {
              Ui.heading(page, "What the capture wizard starts with");
              CAPTURE.forEach(kind -> service(page, values, kind));
            }));
  }

  private void service(Composite page, Values values, ServiceKind kind) {
    Ui.rule(page);
    ServiceEditor.create(
        page,
        kind,
        desk.services(),
        values,
        () -> ProjectFields.automatic(kind, values, desk.services()));
  }
}

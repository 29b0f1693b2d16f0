package org.chiefray.ui.projects;

import java.nio.file.Path;
import java.util.Map;
import org.chiefray.api.PanelSize;
import org.chiefray.project.CaptureStore;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.ui.capture.CaptureWizard;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.desk.Tab;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.widgets.Task;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.capture.CaptureRequest;
import org.chiefray.workflow.projects.Recipes;

/** The commands that bring scans in, and calibrate them. */
public final class CalibrationVerbs {
  private static final PanelSize SIMULATED_PANEL = new PanelSize(800, 600);

  private final Desk desk;
  private final Calibrator calibrator;

  public CalibrationVerbs(Desk desk, Calibrator calibrator) {
    this.desk = desk;
    this.calibrator = calibrator;
  }

  public Verb simulate() {
    return Verb.of("&Try a Simulated Projector", this::runSimulator)
        .icon("simulate")
        .when(desk.tasks()::isIdle);
  }

  public Verb importScans() {
    return Verb.of("&Import Scans…", () -> new ScanImport(desk, calibrator).ask(""))
        .icon("import")
        .keys("M1+I")
        .when(desk.tasks()::isIdle);
  }

  /** Opens a dropped project, and imports anything else. */
  public void dropped(Path path) {
    if (ProjectFolder.isProject(path)) {
      desk.open(ProjectFolder.open(path));
    } else {
      new ScanImport(desk, calibrator).ask(path.toString());
    }
  }

  public Verb capture() {
    return Verb.of("Ca&pture…", () -> CaptureWizard.start(desk, calibrator))
        .icon("capture")
        .keys("M1+K")
        .when(desk.tasks()::isIdle);
  }

  public Verb resume() {
    return Verb.on(
            "&Resume Capture…",
            () ->
                desk.selection()
                    .filter(now -> now.capture().filter(now.project()::isUnfinished).isPresent()),
            now -> CaptureWizard.resume(desk, calibrator, now))
        .when(desk.tasks()::isIdle);
  }

  public Verb calibrate() {
    return Verb.on(
            "&Calibrate",
            () -> desk.selection().filter(now -> now.capture().isPresent()),
            now -> calibrator.calibrate(now.project(), now.capture().orElseThrow().id()))
        .icon("calibrate")
        .keys("M1+R")
        .when(desk.tasks()::isIdle);
  }

  public Verb cancel() {
    return Verb.on("Ca&ncel", () -> desk.tasks().newest().or(calibrator::search), Task::cancel)
        .keys("ESC");
  }

  private void runSimulator() {
    String name = "Simulated projector";
    Path place = NewProject.freeFolder(NewProject.location(desk), name);
    Project content =
        ProjectFields.applied(
            Project.named(name),
            Map.of(
                ProjectFields.SIZE,
                SIMULATED_PANEL.toString(),
                ServiceEditor.field(ServiceKind.ACQUISITION_DEVICE, desk.services()),
                "simulator"));
    OpenProject project = desk.open(ProjectFolder.create(place, content));
    desk.tab().set(Tab.RESULT);
    desk.tasks()
        .start(
            "Simulating a capture",
            progress -> {
              CaptureStore store = project.folder().captures();
              org.chiefray.project.Capture scans = store.addEmpty("Simulated scans");
              new org.chiefray.workflow.capture.Capture(desk.services(), notice -> {}, progress)
                  .run(
                      CaptureRequest.of(content.projector().size(), Recipes.of(content)),
                      store.place(scans));
              return scans.id();
            },
            id -> calibrator.calibrate(project, id),
            failure -> project.refresh());
  }
}

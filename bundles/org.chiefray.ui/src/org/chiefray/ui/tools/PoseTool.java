package org.chiefray.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Point3;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Task;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.TitledDialog;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.use.KnownPoint;
import org.chiefray.workflow.use.ProjectorPose;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Steer a projected crosshair onto known points, and get the projector's pose from them. */
final class PoseTool extends TitledDialog {
  private static final int LEAST_POINTS = 4;

  private final Subject subject;
  private final Services services;
  private final PanelSize panel;
  private final Watched<Crosshair> crosshair;
  private final Watched<List<KnownPoint>> points = new Watched<>(List.of());
  private final Watched<Optional<ProjectorPose>> pose = new Watched<>(Optional.empty());
  private List<KnownPoint> saved = List.of();

  PoseTool(Subject subject, Services services) {
    super(
        "Find Pose",
        "Steer the crosshair onto four or more points whose places you know. Spread them over the image.");
    this.subject = subject;
    this.services = services;
    panel = subject.run().setup().panel();
    crosshair = new Watched<>(new Crosshair(panel.width() / 2, panel.height() / 2));
  }

  @Override
  protected void fill(Composite area) {
    Composite both = Ui.columns(area, 2);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 370).applyTo(both);
    Composite left = Ui.filling(Ui.grid(both, 1));
    SteeringPad pad = new SteeringPad(left, panel, crosshair, points::get);
    Label place = Ui.note(left, "");
    Watched.follow(
        place,
        crosshair::get,
        now ->
            place.setText(
                "Pixel "
                    + now.column()
                    + ", "
                    + now.row()
                    + ". Arrow keys move it by 1, with Shift by 10."));
    projecting(Ui.grid(left, 2));
    new PointList(Ui.filling(Ui.grid(both, 1)), points, pose::get, crosshair, pad::focus);
    Composite outcome = Page.strip(area, 110);
    Lane fitting = new Lane(outcome);
    Watched.follow(outcome, points::get, now -> fit(now, fitting, outcome));
    offer(Verb.on("Save Pose", pose::get, found -> save(found, outcome)));
  }

  private void projecting(Composite row) {
    AtomicReference<Crosshair> wanted = new AtomicReference<>(crosshair.get());
    Watched.follow(row, crosshair::get, wanted::set);
    Lane lane = new Lane(row);
    Verb.of(
            "Project the Crosshair",
            () -> {
              Configured<PatternDisplay> display =
                  subject.display(subject.project().draft(), services);
              lane.start(
                  "Projecting",
                  progress -> Crosshair.project(display, panel, wanted::get, progress),
                  last -> {},
                  Dialogs::failure);
            })
        .when(() -> lane.task().isEmpty())
        .button(row)
        .setToolTipText("On the display that is set under Settings, Capture");
    Verb.on("Stop Projecting", lane::task, Task::cancel).button(row);
  }

  private void fit(List<KnownPoint> now, Lane lane, Composite outcome) {
    lane.drop();
    pose.set(Optional.empty());
    if (now.size() < LEAST_POINTS) {
      tell(
          outcome,
          Theme.accent(),
          now.size() + " of at least " + LEAST_POINTS + " points",
          List.of("Type each point's place in right-handed millimetres, and add it."));
      return;
    }
    lane.start(
        "Fitting",
        progress ->
            ProjectorPose.find(subject.calibration(), now, ProjectorPose.ACCURACY.defaultValue()),
        found -> {
          pose.set(Optional.of(found));
          Point3 lens = found.fit().positionMm();
          tell(
              outcome,
              found.warnings().isEmpty() ? Theme.good() : Theme.caution(),
              "The lens is at " + PointList.numbers(lens.x(), lens.y(), lens.z()) + " mm",
              Stream.concat(
                      Stream.of(
                          Ui.format(
                              "The points fit to %.2f px RMS. Deviations: %.1f mm, %.2f°.",
                              found.fit().rmsPx(),
                              found.fit().positionStdMm(),
                              found.fit().turnStdDegrees())),
                      found.warnings().stream())
                  .toList());
        },
        failure -> tell(outcome, Theme.bad(), "No pose yet", List.of(Dialogs.words(failure))));
  }

  private void save(ProjectorPose found, Composite outcome) {
    found.write(Answer.replaceable(subject.poseFile()));
    saved = found.points();
    tell(
        outcome,
        Theme.good(),
        "Saved, with its points",
        List.of(subject.poseFile() + ". Export and Mapping start with it."));
  }

  private static void tell(Composite outcome, Color hue, String title, List<String> sentences) {
    Page.refill(outcome, box -> Ui.banner(box, hue, title, sentences));
  }

  /** Points take long to collect, so they are not dropped without a question. */
  @Override
  public boolean close() {
    return (points.get().isEmpty()
            || points.get().equals(saved)
            || Dialogs.confirm("The points are not saved. Discard them?", "Discard"))
        && super.close();
  }
}

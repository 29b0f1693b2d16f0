package org.chiefray.ui.results;

import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.PictureCanvas;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.rig.RigCalibration;
import org.eclipse.swt.widgets.Composite;

/** The pictures of a result, which need its rays. */
final class Plots {
  private static final int HEIGHT = 270;

  private Plots() {}

  static void create(Composite parent, RigCalibration result, StoredRun run, Services services) {
    ChartStyle style = ChartStyle.current();
    Composite grid = Ui.columns(parent, 2);
    PanelChart panel = new PanelChart(result);
    Composite residuals = cell(grid, "Residuals and coverage");
    new PictureCanvas(residuals, HEIGHT).show(style.artist(() -> panel.plot(style)));
    Ui.note(residuals, panel.caption());

    Composite rig = cell(grid, "The rig as solved");
    Ui.note(rig, new RigView(rig, result.calibration(), HEIGHT).caption());

    Composite exclusion = cell(grid, "Error against excluded rays");
    PictureCanvas curve = new PictureCanvas(exclusion, HEIGHT);
    curve.say("Solving…");
    new Lane(exclusion)
        .start(
            "Solving for the plot",
            progress -> ExclusionChart.of(result.calibration(), services, progress),
            chart -> curve.show(style.artist(() -> chart.plot(style))),
            failure -> curve.say(Dialogs.words(failure)));
    Ui.note(
        exclusion,
        "The miss on the scanner as the worst rays are left out. Where the line of all rays stops falling, excluding more does not help.");
    Trust.lens(grid, run, HEIGHT);
  }

  private static Composite cell(Composite grid, String title) {
    Composite cell = Ui.grid(grid, 1);
    Ui.heading(cell, title);
    return cell;
  }
}

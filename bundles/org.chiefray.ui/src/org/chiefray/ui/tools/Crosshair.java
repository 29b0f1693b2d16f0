package org.chiefray.ui.tools;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Configured;

/** A cross on black whose arms point at one lit pixel. */
record Crosshair(int column, int row) implements org.chiefray.api.Pattern {
  private static final int GAP_PX = 3;
  private static final int THIN_PX = 24;
  private static final int POLL_NANOS = 10_000_000;

  /**
   * Keeps the newest crosshair on the projector, until the display is closed or the task cancelled.
   */
  static Crosshair project(
      Configured<PatternDisplay> display,
      PanelSize panel,
      Supplier<Crosshair> wanted,
      Progress progress) {
    Crosshair shown = new Crosshair(-1, -1);
    try (PatternDisplay.Session session =
        display.service().open(panel, display.settings(), progress)) {
      while (session.isShowing()) {
        progress.checkCancelled();
        if (shown.equals(wanted.get())) {
          LockSupport.parkNanos(POLL_NANOS);
        } else {
          shown = wanted.get();
          session.show(shown, progress);
          progress.report("pixel " + shown.column + ", " + shown.row, 0, 1);
        }
      }
    }
    return shown;
  }

  /** The nearest one to a point that is on the panel. */
  static Crosshair near(Point2 pixel, PanelSize panel) {
    return new Crosshair(
        (int) Math.max(0, Math.min(panel.width() - 1, Math.round(pixel.x()))),
        (int) Math.max(0, Math.min(panel.height() - 1, Math.round(pixel.y()))));
  }

  Point2 pixel() {
    return new Point2(column, row);
  }

  @Override
  public String name() {
    return "crosshair";
  }

  @Override
  public Role role() {
    return Role.CODE;
  }

  /** The arms are thick far out, to be found on a cluttered object, and thin near the middle. */
  @Override
  public int level(int x, int y) {
    int along = Math.max(Math.abs(x - column), Math.abs(y - row));
    int across = Math.min(Math.abs(x - column), Math.abs(y - row));
    return along == 0 || along > GAP_PX && across <= (along > THIN_PX ? 1 : 0) ? 255 : 0;
  }
}

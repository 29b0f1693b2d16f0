package org.chiefray.ui.scans;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.chiefray.api.Decoding;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.ui.widgets.Pen;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.rig.BlobRay;
import org.chiefray.workflow.rig.RigCalibration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The two lines under the image: what the rings mean, and what is under the cursor. */
final class Readout {
  private Readout() {}

  /** A ring and a count for each status. */
  static void legend(Composite parent, Supplier<List<RayRow>> rows) {
    Composite legend = Ui.grid(parent, 2 * RigCalibration.Status.values().length);
    for (RigCalibration.Status status : RigCalibration.Status.values()) {
      Canvas sign = new Canvas(legend, SWT.NO_FOCUS);
      sign.setLayoutData(new GridData(18, 18));
      sign.addListener(
          SWT.Paint,
          event -> {
            Pen pen = new Pen(event.gc).in(Marks.colour(status), 2);
            pen.circle(new Point2(9, 9), 7);
            Marks.strokes(pen, status, new Point2(9, 9), 7);
          });
      Label count = Ui.caption(legend, "");
      Watched.follow(
          count,
          () -> rows.get().stream().filter(row -> row.status() == status).count(),
          number -> {
            count.setText(number + " " + status.name().toLowerCase(Locale.ROOT) + "  ");
            legend.layout();
          });
    }
    Watched.follow(legend, () -> !rows.get().isEmpty(), legend::setVisible);
  }

  /** The sample's value as the file holds it, and the projector pixel that lit it. */
  static Optional<String> at(Point2 scanPx, GreyImage frame, List<RayRow> rows) {
    int x = (int) Math.round(scanPx.x());
    int y = (int) Math.round(scanPx.y());
    if (x < 0 || y < 0 || x >= frame.width() || y >= frame.height()) {
      return Optional.empty();
    }
    int most = (1 << frame.bits()) - 1;
    String decoded =
        rows.stream()
            .flatMap(row -> decoded(row.blob(), new Point2(x, y)).stream())
            .findFirst()
            .orElse("");
    return Optional.of(
        Ui.format(
            "Sample %d, %d: %d of %d%s",
            x,
            y,
            Math.round((double) frame.at(x, y) * most / GreyImage.FULL_SCALE),
            most,
            decoded));
  }

  private static Optional<String> decoded(BlobRay blob, Point2 scanPx) {
    Point2 patchPx = blob.window().toPatch(scanPx);
    int x = (int) Math.round(patchPx.x());
    int y = (int) Math.round(patchPx.y());
    Decoding decoding = blob.blob().decoding();
    if (x < 0
        || y < 0
        || x >= decoding.column().width()
        || y >= decoding.column().height()
        || Float.isNaN(decoding.column().at(x, y))) {
      return Optional.empty();
    }
    return Optional.of(
        Ui.format(
            "     Projector pixel %.1f, %.1f     Confidence %.2f",
            decoding.column().at(x, y), decoding.row().at(x, y), decoding.confidence().at(x, y)));
  }
}

package org.chiefray.workflow.use;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Disagreement;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.Point;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/**
 * The panel, once for each layer of the object: colour for the size of the miss, arrows for its
 * direction.
 */
final class DisagreementPicture {
  private static final int TILE = 420;
  private static final int MARGIN = 24;
  private static final int CAPTION = 44;
  private static final int BAR = 16;
  private static final int SAMPLE_STEP = 4;
  private static final int ARROW_STEP = 42;
  private static final double LEAST_SCALE_PX = 0.01;
  private static final Scalar INK = Scalar.all(30);

  private final Disagreement misses;
  private final PanelSize panel;
  private final Size tile;
  private final double scalePx;
  private final Mat canvas;

  private DisagreementPicture(Disagreement misses, PanelSize panel) {
    this.misses = misses;
    this.panel = panel;
    double zoom = (double) TILE / Math.max(panel.width(), panel.height());
    tile =
        new Size(
            Math.max(ARROW_STEP, Math.round(zoom * panel.width())),
            Math.max(ARROW_STEP, Math.round(zoom * panel.height())));
    scalePx = Math.max(LEAST_SCALE_PX, misses.maxPx());
    canvas =
        new Mat(
            (int) tile.height + 2 * CAPTION + BAR + 2 * MARGIN,
            misses.layersMm().size() * (TILE + MARGIN) + MARGIN,
            CvType.CV_8UC3,
            Scalar.all(255));
  }

  static byte[] png(Disagreement misses, PanelSize panel) {
    OpenCv.load();
    DisagreementPicture picture = new DisagreementPicture(misses, panel);
    MatOfByte encoded = new MatOfByte();
    try {
      IntStream.range(0, misses.layersMm().size()).forEach(picture::drawLayer);
      picture.drawLegend();
      Imgcodecs.imencode(".png", picture.canvas, encoded);
      return encoded.toArray();
    } finally {
      picture.canvas.release();
      encoded.release();
    }
  }

  private void drawLayer(int index) {
    double distanceMm = misses.layersMm().get(index);
    Rect place = new Rect(new Point(MARGIN + index * (TILE + MARGIN), CAPTION), tile);
    String layer =
        misses.layersMm().size() == 1 ? "Screen" : List.of("Front", "Middle", "Back").get(index);
    write(String.format(Locale.ROOT, "%s, %.0f mm", layer, distanceMm), place.x, CAPTION - 12);
    paint(place, (across, down) -> missAt(across, down, distanceMm).length() / scalePx);
    int columns = place.width / ARROW_STEP;
    int rows = place.height / ARROW_STEP;
    for (int i = 0; i < columns * rows; i++) {
      double across = (i % columns + 0.5) / columns;
      double down = (Math.floorDiv(i, columns) + 0.5) / rows;
      Point2 half = missAt(across, down, distanceMm).times(0.45 * ARROW_STEP / scalePx);
      double x = place.x + across * place.width;
      double y = place.y + down * place.height;
      Imgproc.arrowedLine(
          canvas,
          new Point(x - half.x(), y - half.y()),
          new Point(x + half.x(), y + half.y()),
          half.length() > 0.3 * ARROW_STEP ? INK : Scalar.all(255),
          1,
          Imgproc.LINE_AA,
          0,
          0.3);
    }
  }

  private void drawLegend() {
    Rect bar = new Rect(MARGIN, CAPTION + (int) tile.height + MARGIN, TILE, BAR);
    paint(bar, (across, down) -> across);
    int baseline = bar.y + BAR + 24;
    String top = String.format(Locale.ROOT, "%.2f px", scalePx);
    write("0", bar.x, baseline);
    write(top, bar.x + TILE - 10 * top.length(), baseline);
    write(
        String.format(
            Locale.ROOT,
            "Miss after the best pose: %.2f px, %.2f mm RMS",
            misses.rmsPx(),
            misses.rmsMm()),
        bar.x,
        baseline + 26);
  }

  private Point2 missAt(double across, double down, double distanceMm) {
    return misses
        .at(new Point2(across * panel.width() - 0.5, down * panel.height() - 0.5), distanceMm)
        .offsetPx();
  }

  /** The level, from 0 to 1, is a function of the shares across and down. */
  private void paint(Rect place, DoubleBinaryOperator level) {
    int columns = place.width / SAMPLE_STEP;
    int rows = place.height / SAMPLE_STEP;
    byte[] levels = new byte[columns * rows];
    for (int i = 0; i < levels.length; i++) {
      levels[i] =
          (byte)
              Math.round(
                  255
                      * Math.min(
                          1,
                          level.applyAsDouble(
                              (i % columns + 0.5) / columns,
                              (Math.floorDiv(i, columns) + 0.5) / rows)));
    }
    Mat grey = new Mat(rows, columns, CvType.CV_8UC1);
    Mat target = canvas.submat(place);
    try {
      grey.put(0, 0, levels);
      Imgproc.resize(grey, grey, place.size());
      Imgproc.applyColorMap(grey, target, Imgproc.COLORMAP_VIRIDIS);
    } finally {
      grey.release();
      target.release();
    }
  }

  private void write(String text, int x, int baseline) {
    Imgproc.putText(
        canvas,
        text,
        new Point(x, baseline),
        Imgproc.FONT_HERSHEY_SIMPLEX,
        0.5,
        INK,
        1,
        Imgproc.LINE_AA);
  }
}

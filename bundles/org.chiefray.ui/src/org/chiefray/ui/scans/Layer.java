package org.chiefray.ui.scans;

import java.util.stream.IntStream;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.scans.Window;
import org.chiefray.ui.widgets.Pixels;
import org.chiefray.workflow.rig.BlobRay;
import org.chiefray.workflow.rig.FoundRays;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** What is painted over the blobs. */
enum Layer {
  SCAN("Scan"),
  COLUMNS("Decoded columns"),
  ROWS("Decoded rows"),
  CONFIDENCE("Confidence");

  /**
   * Hue runs over the panel. Brightness repeats after so many pixels, to show the map inside a
   * blob.
   */
  private static final int BAND_PX = 8;

  private final String label;

  Layer(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** Paints the samples that were decoded. */
  void paint(Pixels picture, Viewport view, FoundRays rays) {
    if (this == SCAN) {
      return;
    }
    int[] colours = colours(rays.panel());
    for (BlobRay blob : rays.blobs()) {
      Window window = blob.window();
      Point2 from = view.toScreen(new Point2(window.left() - 0.5, window.top() - 0.5));
      double step = view.scale() * window.bin();
      int left = (int) Math.max(0, from.x());
      int top = (int) Math.max(0, from.y());
      int width = (int) Math.min(picture.width(), from.x() + step * window.width()) - left;
      int height = (int) Math.min(picture.height(), from.y() + step * window.height()) - top;
      if (width > 0 && height > 0) {
        Viewport local = view.moved(new Point2(-left, -top));
        paint(
            picture,
            top * picture.width() + left,
            local.columns(width, window.left(), window.bin(), window.width()),
            local.rows(height, window.top(), window.bin(), window.height()),
            blob.blob().decoding(),
            colours);
      }
    }
  }

  private void paint(
      Pixels picture, int start, int[] columns, int[] rows, Decoding decoding, int[] colours) {
    FloatImage values =
        this == COLUMNS ? decoding.column() : this == ROWS ? decoding.row() : decoding.confidence();
    float factor = this == CONFIDENCE ? colours.length - 1 : 1;
    int[] rgb = picture.rgb();
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < columns.length; x++) {
        if ((columns[x] | rows[y]) >= 0
            && !Float.isNaN(decoding.column().at(columns[x], rows[y]))) {
          int index = Math.round(factor * values.at(columns[x], rows[y]));
          rgb[start + y * picture.width() + x] =
              colours[Math.max(0, Math.min(colours.length - 1, index))];
        }
      }
    }
  }

  private int[] colours(PanelSize panel) {
    int count = this == COLUMNS ? panel.width() : this == ROWS ? panel.height() : 100;
    return IntStream.range(0, count)
        .map(
            i ->
                Pixels.packed(
                    new Color(
                        this == CONFIDENCE
                            ? new RGB(270 - 215f * i / count, 0.8f, 0.45f + 0.55f * i / count)
                            : new RGB(
                                290f * i / count, 0.7f, 0.55f + 0.45f * (i % BAND_PX) / BAND_PX))))
        .toArray();
  }
}

package org.chiefray.scans;

import java.nio.ShortBuffer;
import java.util.List;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.Row;

/**
 * The part of a scan that a patch holds.
 *
 * @param left the first column of the scan
 * @param top its first row
 * @param width in patch samples
 * @param height in patch samples
 * @param bin the side of the square of scan samples that one patch sample averages
 */
public record Window(int left, int top, int width, int height, int bin) {
  public Point2 toScan(Point2 patchPx) {
    return patchPx.times(bin).plus(originScanPx());
  }

  public Point2 toPatch(Point2 scanPx) {
    return scanPx.minus(originScanPx()).times(1.0 / bin);
  }

  private Point2 originScanPx() {
    return new Point2(left + (bin - 1) / 2.0, top + (bin - 1) / 2.0);
  }

  /** The first scan row below the window. */
  int bottom() {
    return top + height * bin;
  }

  /** The window's samples, unsigned. A frame that ends early repeats its last row or column. */
  public short[] cut(GreyImage frame) {
    Cutter cutter = new Cutter(List.of(this), header -> {});
    cutter.start(Header.of(frame));
    ShortBuffer samples = frame.samples();
    short[] levels = new short[frame.width()];
    Row row = Row.of(levels, 0);
    int first = Math.min(left, frame.width() - 1);
    int count = Math.min(width * bin, frame.width() - first);
    for (int y = Math.min(top, frame.height() - 1); y < Math.min(bottom(), frame.height()); y++) {
      samples.get(y * frame.width() + first, levels, first, count);
      cutter.row(y, row);
    }
    return cutter.cuts().get(0);
  }
}

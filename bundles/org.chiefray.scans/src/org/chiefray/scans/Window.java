package org.chiefray.scans;

import java.util.Arrays;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;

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

  /** The window's samples, unsigned. A frame that ends early repeats its last row or column. */
  public short[] cut(GreyImage frame) {
    short[] samples = new short[width * height];
    long[] sums = new long[width];
    int area = bin * bin;
    int lastColumn = frame.width() - 1;
    for (int y = 0; y < height; y++) {
      Arrays.fill(sums, area / 2);
      for (int line = 0; line < bin; line++) {
        int row = Math.min(top + y * bin + line, frame.height() - 1);
        for (int x = 0, column = left; x < width; x++) {
          int sum = 0;
          for (int end = column + bin; column < end; column++) {
            sum += frame.at(Math.min(column, lastColumn), row);
          }
          sums[x] += sum;
        }
      }
      for (int x = 0; x < width; x++) {
        samples[y * width + x] = (short) (area == 1 ? sums[x] : sums[x] / area);
      }
    }
    return samples;
  }
}

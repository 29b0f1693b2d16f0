package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;

/**
 * A pattern as light. Equal neighbouring columns and rows are merged into bands, so the exact mean
 * under a spot takes a term for each stripe that it touches, not for each pixel.
 */
final class PanelLight {
  private final Bands columns;
  private final Bands rows;
  private final byte[][] levelsByRowBand;
  private final float[] lightOfLevel = new float[256];

  private PanelLight(Bands columns, Bands rows, List<byte[]> levelsByRowBand, double gamma) {
    this.columns = columns;
    this.rows = rows;
    this.levelsByRowBand = levelsByRowBand.toArray(byte[][]::new);
    for (int level = 0; level < lightOfLevel.length; level++) {
      lightOfLevel[level] = (float) StrictMath.pow(level / 255.0, gamma);
    }
  }

  static PanelLight white(PanelSize panel) {
    return new PanelLight(
        new Bands(new BitSet(), panel.width()),
        new Bands(new BitSet(), panel.height()),
        List.of(new byte[] {(byte) 255}),
        1);
  }

  static PanelLight of(Pattern pattern, PanelSize panel, double gamma, Progress progress) {
    BitSet columnChanges = new BitSet();
    BitSet rowChanges = new BitSet();
    List<byte[]> kept = new ArrayList<>();
    byte[] levels = new byte[panel.width()];
    for (int row = 0; row < panel.height(); row++) {
      progress.checkCancelled();
      for (int column = 0; column < levels.length; column++) {
        levels[column] = (byte) pattern.level(column, row);
      }
      if (row == 0 || !Arrays.equals(levels, kept.get(kept.size() - 1))) {
        kept.add(levels.clone());
        rowChanges.set(row);
        for (int column = 1; column < levels.length; column++) {
          if (levels[column] != levels[column - 1]) {
            columnChanges.set(column);
          }
        }
      }
    }
    return new PanelLight(
        new Bands(columnChanges, panel.width()),
        new Bands(rowChanges, panel.height()),
        kept,
        gamma);
  }

  /** The mean light, 0 to 1, under a Gaussian spot. Beyond the panel it is dark. */
  float mean(float xPx, float yPx, float xSigmaPx, float ySigmaPx) {
    int firstColumn = columns.at(xPx - Bell.REACH * xSigmaPx);
    int lastColumn = columns.at(xPx + Bell.REACH * xSigmaPx);
    int firstRow = rows.at(yPx - Bell.REACH * ySigmaPx);
    int lastRow = rows.at(yPx + Bell.REACH * ySigmaPx);
    float perX = 1 / xSigmaPx;
    float perY = 1 / ySigmaPx;
    float sum = 0;
    float above = Bell.below((rows.edgePx(firstRow) - yPx) * perY);
    for (int row = firstRow; row <= lastRow; row++) {
      byte[] levels = levelsByRowBand[row];
      float along = 0;
      float left = Bell.below((columns.edgePx(firstColumn) - xPx) * perX);
      for (int column = firstColumn; column <= lastColumn; column++) {
        float right = Bell.below((columns.edgePx(column + 1) - xPx) * perX);
        along += (right - left) * lightOfLevel[levels[columns.starts[column]] & 0xFF];
        left = right;
      }
      float beneath = Bell.below((rows.edgePx(row + 1) - yPx) * perY);
      sum += (beneath - above) * along;
      above = beneath;
    }
    return sum;
  }

  /** One axis of the panel, cut at each pixel that differs from the one before. */
  private static final class Bands {
    final int[] starts;
    private final int[] bandOfPixel;

    Bands(BitSet changes, int extent) {
      starts =
          IntStream.rangeClosed(0, extent)
              .filter(pixel -> pixel == 0 || pixel == extent || changes.get(pixel))
              .toArray();
      bandOfPixel = new int[extent];
      for (int band = 0; band + 1 < starts.length; band++) {
        Arrays.fill(bandOfPixel, starts[band], starts[band + 1], band);
      }
    }

    /** The band nearest to a place. */
    int at(float px) {
      return bandOfPixel[Math.max(0, Math.min(bandOfPixel.length - 1, (int) (px + 0.5f)))];
    }

    float edgePx(int band) {
      return starts[band] - 0.5f;
    }
  }
}

package org.chiefray.scans;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.Row;
import org.chiefray.imaging.RowSink;

/**
 * Cuts windows out of a frame as its rows stream by. A frame that ends early repeats its last row
 * or column.
 */
final class Cutter implements RowSink {
  private static final int BAND_ROWS = 32;

  private final List<Window> windows;
  private final Consumer<Header> check;
  private final short[][] cuts;

  /** For each window, the sum of each scan column over the rows of the current bin. */
  private final int[][] sums;

  /** For each band of rows, the windows that reach into it. */
  private final int[][] byBand;

  private int lastColumn;
  private int lastRow;

  /** The check sees the frame's size before any of its rows. */
  Cutter(List<Window> windows, Consumer<Header> check) {
    this.windows = windows;
    this.check = check;
    cuts =
        windows.stream()
            .map(window -> new short[window.width() * window.height()])
            .toArray(short[][]::new);
    sums =
        windows.stream()
            .map(window -> new int[window.width() * window.bin()])
            .toArray(int[][]::new);
    byBand = new int[1 + windows.stream().mapToInt(Window::bottom).max().orElse(0) / BAND_ROWS][];
    Arrays.setAll(byBand, band -> reaching(band * BAND_ROWS));
  }

  /** Each window's samples, unsigned. */
  List<short[]> cuts() {
    return List.of(cuts);
  }

  @Override
  public void start(Header header) {
    check.accept(header);
    lastColumn = header.width() - 1;
    lastRow = header.height() - 1;
  }

  @Override
  public boolean wants(int y) {
    return y == lastRow || y < byBand.length * BAND_ROWS && byBand[y / BAND_ROWS].length > 0;
  }

  @Override
  public void row(int y, Row row) {
    for (int i :
        y == lastRow
            ? IntStream.range(0, cuts.length).toArray()
            : byBand[Math.min(y / BAND_ROWS, byBand.length - 1)]) {
      Window window = windows.get(i);
      int end = y == lastRow ? window.bottom() : Math.min(y + 1, window.bottom());
      for (int line = Math.max(y, window.top()); line < end; line++) {
        add(row, window, sums[i]);
        int done = line + 1 - window.top();
        if (done % window.bin() == 0) {
          finishBins(sums[i], window.bin(), cuts[i], (done / window.bin() - 1) * window.width());
        }
      }
    }
  }

  private void add(Row row, Window window, int[] columns) {
    int inside = Math.max(0, Math.min(columns.length, lastColumn + 1 - window.left()));
    row.addTo(columns, window.left(), inside);
    if (inside < columns.length) {
      int[] last = new int[1];
      row.addTo(last, lastColumn, 1);
      for (int x = inside; x < columns.length; x++) {
        columns[x] += last[0];
      }
    }
  }

  private static void finishBins(int[] columns, int bin, short[] cut, int start) {
    if (bin == 1) {
      for (int x = 0; x < columns.length; x++) {
        cut[start + x] = (short) columns[x];
      }
    } else if (bin == 2) {
      for (int x = 0; x < columns.length / 2; x++) {
        cut[start + x] = (short) (columns[2 * x] + columns[2 * x + 1] + 2 >> 2);
      }
    } else if (bin == 3) {
      for (int x = 0; x < columns.length / 3; x++) {
        cut[start + x] =
            (short) ((columns[3 * x] + columns[3 * x + 1] + columns[3 * x + 2] + 4) / 9);
      }
    } else {
      double share = 1.0 / (bin * bin);
      for (int column = 0, at = start; column < columns.length; at++) {
        long sum = 0;
        for (int end = column + bin; column < end; column++) {
          sum += columns[column];
        }
        cut[at] = (short) (int) (sum * share + 0.500001);
      }
    }
    Arrays.fill(columns, 0);
  }

  private int[] reaching(int top) {
    int[] found = new int[cuts.length];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (windows.get(i).top() < top + BAND_ROWS && windows.get(i).bottom() > top) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }
}

package org.chiefray.imaging.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.Row;
import org.chiefray.imaging.RowSink;

/** Gathers the rows of a frame that is wanted in one piece. */
final class WholeImage implements RowSink {
  private Header header = new Header(0, 0, 0, Optional.empty(), false);
  private short[] samples = {};
  private int[] levels = {};

  /** A reader of rows. */
  interface Source {
    void read(RowSink sink) throws IOException;
  }

  @Override
  public void start(Header given) {
    header = given;
    samples = new short[Math.toIntExact(given.samples())];
    levels = new int[given.width()];
  }

  @Override
  public void row(int y, Row row) {
    Arrays.fill(levels, 0);
    row.addTo(levels, 0, levels.length);
    for (int x = 0, start = y * levels.length; x < levels.length; x++) {
      samples[start + x] = (short) levels[x];
    }
  }

  static GreyImage of(Source source) throws IOException {
    WholeImage whole = new WholeImage();
    source.read(whole);
    Header header = whole.header;
    return new GreyImage(
        header.width(), header.height(), header.bits(), whole.samples, header.resolution());
  }
}

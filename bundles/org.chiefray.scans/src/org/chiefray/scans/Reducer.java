package org.chiefray.scans;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.chiefray.imaging.Header;
import org.chiefray.imaging.Row;
import org.chiefray.imaging.RowSink;

/** Shrinks a frame as it streams by, until it has no more than a set number of samples. */
public final class Reducer implements RowSink {
  private final long mostSamples;
  private final AtomicInteger bin;
  private Header header = new Header(0, 0, 0, Optional.empty(), false);
  private Window whole = new Window(0, 0, 0, 0, 1);
  private Cutter cutter = new Cutter(List.of(), size -> {});

  /**
   * Frames that share the bin, which starts at zero, are reduced alike though their sizes differ a
   * little.
   */
  public Reducer(long mostSamples, AtomicInteger bin) {
    this.mostSamples = mostSamples;
    this.bin = bin;
  }

  @Override
  public void start(Header given) {
    header = given;
    int own = (int) Math.ceil(Math.sqrt(given.samples() / (double) mostSamples));
    bin.compareAndSet(0, own);
    // A frame of quite another size is about to be refused, and must not fill the memory first.
    int used = Math.max(bin.get(), own - 1);
    whole =
        new Window(
            0, 0, Math.max(1, given.width() / used), Math.max(1, given.height() / used), used);
    cutter = new Cutter(List.of(whole), size -> {});
    cutter.start(given);
  }

  @Override
  public void row(int y, Row row) {
    cutter.row(y, row);
  }

  /** Of the frame as it is stored. */
  Header header() {
    return header;
  }

  /** The reduced frame, once it has been read. */
  public GreyImage image() {
    return new GreyImage(
        whole.width(),
        whole.height(),
        header.bits(),
        cutter.cuts().get(0),
        header
            .resolution()
            .map(full -> new Resolution(full.xDpi() / whole.bin(), full.yDpi() / whole.bin())));
  }
}

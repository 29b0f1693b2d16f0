package org.chiefray.imaging;

import java.nio.ShortBuffer;
import org.chiefray.api.GreyImage;

/** Takes a frame from top to bottom, so that it need not fit in memory. */
public interface RowSink {
  /** Comes once, before any row. */
  void start(Header header);

  /** A reader may skip a row that is not wanted. */
  default boolean wants(int y) {
    return true;
  }

  /** Comes for each wanted row in turn. The frame may still prove damaged further down. */
  void row(int y, Row row);

  /** Hands over an image that is in memory. */
  default void take(GreyImage image) {
    start(Header.of(image));
    ShortBuffer samples = image.samples();
    short[] levels = new short[image.width()];
    Row row = Row.of(levels, 0);
    for (int y = 0; y < image.height(); y++) {
      if (wants(y)) {
        samples.get(y * levels.length, levels);
        row(y, row);
      }
    }
  }
}

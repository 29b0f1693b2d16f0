package org.chiefray.imaging;

import java.util.List;
import org.chiefray.api.GreyImage;

/** One image of a capture. It stays on disk until it is read. */
public interface Frame {
  /** What to call it in a message: the file's name, with the page if the file has several. */
  String name();

  /**
   * Decodes it afresh. May be called from any thread.
   *
   * @throws ChiefrayException naming the file, if it is damaged or past the limits
   */
  GreyImage read();

  /**
   * As {@link #read()}, row by row. Where the format allows, the frame is never whole in memory.
   */
  default void read(RowSink sink) {
    sink.take(read());
  }

  /** What the user should know of how the frames were chosen, in whole sentences. */
  default List<String> notes() {
    return List.of();
  }
}

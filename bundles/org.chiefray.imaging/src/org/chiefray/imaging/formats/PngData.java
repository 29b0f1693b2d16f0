package org.chiefray.imaging.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * The compressed picture of a PNG, across its chunks. Each chunk's checksum is checked at its end.
 */
final class PngData {
  private final FileInput in;
  private final CRC32 crc = new CRC32();
  private final byte[] skipped = new byte[1 << 12];
  private String type = "";
  private long left;

  PngData(FileInput in) throws IOException {
    this.in = in;
    in.seek(PngLayout.SIGNATURE_BYTES);
    open();
  }

  /** Fills the array up to a count, unless the data end first. Returns the bytes read. */
  int read(byte[] into, int count) throws IOException {
    int done = 0;
    while (left > 0 ? done < count || !type.equals("IDAT") : next()) {
      boolean data = type.equals("IDAT");
      int step = (int) Math.min(left, data ? count - done : skipped.length);
      in.readFully(data ? into : skipped, data ? done : 0, step);
      crc.update(data ? into : skipped, data ? done : 0, step);
      left -= step;
      done += data ? step : 0;
    }
    return done;
  }

  /** Closes a chunk, and opens the next if there is one. */
  private boolean next() throws IOException {
    if (type.isEmpty()) {
      return false;
    }
    if (in.readInt() != (int) crc.getValue()) {
      throw ImageFault.damaged("a checksum is wrong");
    }
    if (type.equals("IEND")) {
      type = "";
      return false;
    }
    open();
    return true;
  }

  private void open() throws IOException {
    left = in.readUnsignedInt();
    type = in.readText(4);
    crc.reset();
    crc.update(type.getBytes(StandardCharsets.ISO_8859_1));
  }
}

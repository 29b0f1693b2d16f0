package org.chiefray.tests.patterns;

import java.util.zip.CRC32;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;

/** Pins patterns down, since stored captures can only be read with the very same ones. */
final class Checksum {
  private Checksum() {}

  /** The CRC-32 of all frames before white and black, row after row. */
  static long ofCode(PatternSequence sequence) {
    CRC32 crc = new CRC32();
    byte[] line = new byte[sequence.panel().width()];
    for (Pattern pattern : sequence.patterns().subList(0, sequence.size() - 2)) {
      for (int row = 0; row < sequence.panel().height(); row++) {
        for (int column = 0; column < line.length; column++) {
          line[column] = (byte) pattern.level(column, row);
        }
        crc.update(line);
      }
    }
    return crc.getValue();
  }
}

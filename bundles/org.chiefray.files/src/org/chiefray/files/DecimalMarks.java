package org.chiefray.files;

import java.util.OptionalDouble;

/** What the numbers of a table show about its decimal mark, to settle those such as 1,200. */
final class DecimalMarks {
  /** No position in pixels or millimetres is this large, so 512,345 has decimals. */
  private static final double IMPLAUSIBLE = 100_000;

  private final boolean pointByDefault;
  private boolean point;
  private boolean comma;
  private boolean grouped;

  DecimalMarks(char delimiter) {
    // Semicolons and tabs are also what spreadsheets write where 1.200 means 1200.
    pointByDefault = delimiter != ';' && delimiter != '\t';
  }

  /** Call for every number before the first call of {@link #value}. */
  void observe(String text, Numeral numeral) {
    if (numeral.isAmbiguous()) {
      point |= Math.abs(numeral.withComma().orElseThrow()) >= IMPLAUSIBLE;
      comma |= Math.abs(numeral.withPoint().orElseThrow()) >= IMPLAUSIBLE;
    } else {
      point |= numeral.withComma().isEmpty();
      comma |= numeral.withPoint().isEmpty();
      grouped |= text.contains(".") && text.contains(",");
    }
  }

  /** Empty if the table leaves it open. */
  OptionalDouble value(String text, Numeral numeral) {
    if (!numeral.isAmbiguous()) {
      return OptionalDouble.of(numeral.value());
    }
    boolean hasPoint = text.contains(".");
    if (!comma && (point || pointByDefault) && (hasPoint || grouped)) {
      return numeral.withPoint();
    }
    return comma && !point && (!hasPoint || grouped) ? numeral.withComma() : OptionalDouble.empty();
  }
}

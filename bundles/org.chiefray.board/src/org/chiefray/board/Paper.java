package org.chiefray.board;

import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.Point2;

/** The sheets that a target can be printed on, the smaller first. */
public enum Paper {
  A4(210, 297),
  A3(297, 420),
  A2(420, 594),
  A1(594, 841),
  A0(841, 1189),
  LETTER(215.9, 279.4),
  TABLOID(279.4, 431.8);

  /** Printers leave an edge bare, and a detector needs white around the squares. */
  private static final double MARGIN_MM = 10;

  private final double shortMm;
  private final double longMm;

  Paper(double shortMm, double longMm) {
    this.shortMm = shortMm;
    this.longMm = longMm;
  }

  /** The width and height, turned to suit a drawing. Empty if it does not fit. */
  Optional<Point2> around(Point2 drawingMm) {
    return Stream.of(new Point2(shortMm, longMm), new Point2(longMm, shortMm))
        .filter(
            sheet ->
                drawingMm.x() + 2 * MARGIN_MM <= sheet.x()
                    && drawingMm.y() + 2 * MARGIN_MM <= sheet.y())
        .findFirst();
  }
}

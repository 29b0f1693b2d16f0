package org.chiefray.workflow.rig;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiefray.api.Point2;
import org.chiefray.api.Resolution;

/**
 * The plane that the light lands on.
 *
 * @param name what messages call it
 * @param unit the unit of {@code fromScanPx}'s results
 * @param fromScanPx from a frame's samples to the plane's own frame
 */
public record Surface(String name, String unit, UnaryOperator<Point2> fromScanPx) {
  /** The unit of a surface whose scale is known. */
  public static final String MILLIMETRES = "mm";

  /** The name of a scanner's glass. */
  public static final String SCANNER = "scanner";

  private static final double MM_PER_INCH = 25.4;

  /** A scanner's glass. Without a resolution its samples are taken to be square. */
  public static Surface scanner(Optional<Resolution> resolution) {
    return resolution
        .map(
            known ->
                new Surface(
                    SCANNER,
                    MILLIMETRES,
                    scanPx ->
                        new Point2(
                            scanPx.x() * MM_PER_INCH / known.xDpi(),
                            scanPx.y() * MM_PER_INCH / known.yDpi())))
        .orElse(new Surface(SCANNER, "samples", scanPx -> scanPx));
  }
}

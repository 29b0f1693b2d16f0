package org.chiefray.workflow.use;

import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.files.PointTable;

/**
 * A point of the world, and the pixel that lights it.
 *
 * @param label what messages call it, such as "line 4"
 */
public record KnownPoint(String label, Point3 worldMm, Point2 projectorPx) {
  private static final int MAX_POINTS = 100_000;

  /** Reads the columns x, y, z, u and v. */
  public static List<KnownPoint> read(Path file) {
    List<PointTable.Row> rows = PointTable.read(file, List.of(), List.of("x", "y", "z", "u", "v"));
    if (rows.size() > MAX_POINTS) {
      throw new ChiefrayException(
          file + " has more than the limit of " + MAX_POINTS + " points.", "Use fewer.");
    }
    return rows.stream()
        .map(
            row ->
                new KnownPoint(
                    "line " + row.line(),
                    new Point3(row.number("x"), row.number("y"), row.number("z")),
                    new Point2(row.number("u"), row.number("v"))))
        .toList();
  }
}

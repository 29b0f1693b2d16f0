package org.chiefray.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.files.AtomicFiles;

/** What a laser cutter needs for both masks, or for the frames that keep them flat. */
public final class Cutting {
  private static final double SPACE_MM = 5;

  /** Leaves the rest of the border free, so that a frame shades no hole. */
  private static final double FRAME_MM = 7;

  private Cutting() {}

  /**
   * The two masks, seam to seam.
   *
   * @param kerfMm the width of the beam's cut, by which each hole is drawn smaller
   */
  public static Drawing masks(MaskSheet sheet, double kerfMm) {
    if (!(kerfMm >= 0 && kerfMm < sheet.holeMm())) {
      throw new ChiefrayException(
          "A kerf of " + kerfMm + " mm cannot give holes of " + sheet.holeMm() + " mm.",
          "Give a kerf from 0 to less than the hole's diameter.");
    }
    double width = sheet.widthMm();
    double half = sheet.heightMm() / 2;
    return pair(
        sheet,
        sheet.holesMm(),
        sheet.holeMm() - kerfMm,
        List.of(
            new Point2(0, -half),
            new Point2(width, -half),
            new Point2(width, half),
            new Point2(0, half)));
  }

  /** Two frames, each open towards the seam. */
  public static Drawing frames(MaskSheet sheet) {
    double width = sheet.widthMm();
    double half = sheet.heightMm() / 2;
    double inner = half - FRAME_MM;
    return pair(
        sheet,
        List.of(),
        0,
        List.of(
            new Point2(0, -half),
            new Point2(width, -half),
            new Point2(width, half),
            new Point2(0, half),
            new Point2(0, inner),
            new Point2(width - FRAME_MM, inner),
            new Point2(width - FRAME_MM, -inner),
            new Point2(0, -inner)));
  }

  /** Writes SVG or DXF, by the file's ending. */
  public static void write(Drawing drawing, Path file) {
    AtomicFiles.write(file, isDxf(file) ? DxfText.of(drawing) : SvgText.of(drawing));
  }

  /**
   * Tells the format.
   *
   * @throws ChiefrayException if the ending is neither
   */
  public static boolean isDxf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".dxf")) {
      throw new ChiefrayException(
          "The format of " + file + " is unknown.", "End its name in .svg or .dxf.");
    }
    return name.endsWith(".dxf");
  }

  private static Drawing pair(
      MaskSheet sheet, List<Point2> holes, double holeMm, List<Point2> outline) {
    Point2 middle = new Point2(sheet.widthMm() + 1.5 * SPACE_MM, sheet.heightMm() / 2 + SPACE_MM);
    List<Drawing.Shape> shapes = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      UnaryOperator<Point2> onPage =
          at -> middle.plus(new Point2(side * (at.x() + SPACE_MM / 2), at.y()));
      holes.forEach(
          hole -> shapes.add(new Drawing.Ring(Drawing.Pen.HOLES, onPage.apply(hole), holeMm)));
      shapes.add(
          new Drawing.Stroke(Drawing.Pen.OUTLINES, outline.stream().map(onPage).toList(), true));
    }
    return new Drawing(2 * middle.x(), 2 * middle.y(), shapes);
  }
}

package org.chiefray.rig;

import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.files.Decimals;

/** Lines, circles and words on a page, in millimetres from its top left corner. */
public record Drawing(double widthMm, double heightMm, List<Shape> shapes) {
  /** Copies the list. */
  public Drawing {
    shapes = List.copyOf(shapes);
  }

  /** What a shape stands for. A cutter tells its passes apart by colour. */
  public enum Pen {
    /** Cut first, while the sheet is still held. */
    HOLES(0xFF0000, 0.025),
    /** Cut last. */
    OUTLINES(0x0000FF, 0.025),
    /** Masks and scanner in a layout. */
    PARTS(0x000000, 0.7),
    /** Rays and blobs in a layout. */
    LIGHT(0xD07800, 0.2),
    /** Dimensions and their words. */
    NOTES(0x203864, 0.18);

    private final int rgb;
    private final double widthMm;

    Pen(int rgb, double widthMm) {
      this.rgb = rgb;
      this.widthMm = widthMm;
    }

    public int rgb() {
      return rgb;
    }

    public double widthMm() {
      return widthMm;
    }
  }

  /** Something drawn. Nothing is filled. */
  public sealed interface Shape {
    Pen pen();
  }

  /** Straight strokes from point to point. */
  public record Stroke(Pen pen, List<Point2> pointsMm, boolean closed) implements Shape {
    /** Copies the list. */
    public Stroke {
      pointsMm = List.copyOf(pointsMm);
    }
  }

  /** A circle. */
  public record Ring(Pen pen, Point2 centreMm, double diameterMm) implements Shape {}

  /** One line of text, placed by the left end or else the middle of its baseline. */
  public record Label(Pen pen, Point2 placeMm, String text, double heightMm, boolean centred)
      implements Shape {}

  /** A length to a ten-thousandth, without trailing zeros. */
  public static String digits(double value) {
    return Decimals.rounded(value, 4);
  }
}

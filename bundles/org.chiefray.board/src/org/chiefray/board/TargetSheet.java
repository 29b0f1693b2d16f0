package org.chiefray.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.files.Decimals;

/** A checkerboard on a page, at its true size. The first square is dark. */
public final class TargetSheet {
  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final double CAPTION_MM = 2.5;
  private static final double CAPTION_FROM_FOOT_MM = 5;

  private final Board board;
  private final Paper paper;
  private final Point2 pageMm;

  /** On the given paper, or else the smallest that it fits. */
  public TargetSheet(Board board, Optional<Paper> wanted) {
    this.board = board;
    List<Paper> papers = wanted.map(List::of).orElse(List.of(Paper.values()));
    paper =
        papers.stream()
            .filter(one -> one.around(squaresMm()).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new ChiefrayException(
                        "A target of "
                            + describe(squaresMm())
                            + " does not fit on "
                            + wanted.orElse(Paper.A0)
                            + " paper.",
                        "Use fewer or smaller squares."));
    pageMm = paper.around(squaresMm()).orElseThrow();
  }

  public Paper paper() {
    return paper;
  }

  /** The width and height of all squares together. */
  public Point2 squaresMm() {
    return board.toMm(new Point2(board.corners().columns() + 1, board.corners().rows() + 1));
  }

  /** What it is, and how to check the print. */
  public String caption() {
    return "--board "
        + board.corners()
        + " --square "
        + plain(board.squareMm().x())
        + ". Print at 100 %: the squares span "
        + describe(squaresMm())
        + ".";
  }

  /** As SVG, in millimetres. */
  public String svg() {
    String width = plain(pageMm.x());
    String height = plain(pageMm.y());
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + width
                + "mm\" height=\""
                + height
                + "mm\" viewBox=\"0 0 "
                + width
                + " "
                + height
                + "\">\n");
    String box = "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n";
    svg.append(box.formatted(0, 0, width, height, "white"));
    for (Point2 at : darkSquaresMm()) {
      svg.append(
          box.formatted(
              plain(at.x()),
              plain(at.y()),
              plain(board.squareMm().x()),
              plain(board.squareMm().y()),
              "black"));
    }
    return svg
        + "<text x=\"%s\" y=\"%s\" font-family=\"sans-serif\" font-size=\"%s\">%s</text>\n</svg>\n"
            .formatted(
                plain(originMm().x()),
                plain(pageMm.y() - CAPTION_FROM_FOOT_MM),
                CAPTION_MM,
                caption());
  }

  /** As PDF, all in ASCII. It asks the viewer not to scale it. */
  public String pdf() {
    StringBuilder drawing =
        new StringBuilder(String.format(Locale.ROOT, "%1$.8f 0 0 %1$.8f 0 0 cm\n", POINTS_PER_MM));
    Point2 square = board.squareMm();
    for (Point2 at : darkSquaresMm()) {
      drawing.append(
          "%s %s %s %s re\n"
              .formatted(
                  plain(at.x()),
                  plain(pageMm.y() - at.y() - square.y()),
                  plain(square.x()),
                  plain(square.y())));
    }
    drawing.append(
        "f\nBT /F1 %s Tf %s %s Td (%s) Tj ET"
            .formatted(CAPTION_MM, plain(originMm().x()), CAPTION_FROM_FOOT_MM, caption()));
    List<String> objects =
        List.of(
            "<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 %s %s] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>"
                .formatted(plain(pageMm.x() * POINTS_PER_MM), plain(pageMm.y() * POINTS_PER_MM)),
            "<< /Length " + drawing.length() + " >>\nstream\n" + drawing + "\nendstream",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>");
    StringBuilder pdf = new StringBuilder("%PDF-1.6\n");
    StringBuilder table =
        new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(String.format(Locale.ROOT, "%010d 00000 n \n", pdf.length()));
      pdf.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    return pdf.toString()
        + table
        + "trailer\n<< /Size "
        + (objects.size() + 1)
        + " /Root 1 0 R >>\nstartxref\n"
        + pdf.length()
        + "\n%%EOF\n";
  }

  private Point2 originMm() {
    return pageMm.minus(squaresMm()).times(0.5);
  }

  /** Their top left corners, from the page's. */
  private List<Point2> darkSquaresMm() {
    List<Point2> places = new ArrayList<>();
    for (int row = 0; row <= board.corners().rows(); row++) {
      for (int column = row % 2; column <= board.corners().columns(); column += 2) {
        places.add(originMm().plus(board.toMm(new Point2(column, row))));
      }
    }
    return places;
  }

  private static String describe(Point2 sizeMm) {
    return plain(sizeMm.x()) + " x " + plain(sizeMm.y()) + " mm";
  }

  private static String plain(double value) {
    return Decimals.rounded(value, 4);
  }
}

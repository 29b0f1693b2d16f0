package org.chiefray.rig;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing as SVG. The page has its size in millimetres, so no program has to guess a scale. */
final class SvgText {
  private SvgText() {}

  static String of(Drawing drawing) {
    StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.append(
        fill(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$smm\" height=\"%2$smm\" viewBox=\"0 0 %1$s %2$s\">\n",
            drawing.widthMm(), drawing.heightMm()));
    for (Drawing.Pen pen : Drawing.Pen.values()) {
      String elements =
          drawing.shapes().stream()
              .filter(shape -> shape.pen() == pen)
              .map(shape -> "    " + element(shape) + "\n")
              .collect(Collectors.joining());
      if (!elements.isEmpty()) {
        svg.append(
            "  <g id=\""
                + pen.name().toLowerCase(Locale.ROOT)
                + "\" fill=\"none\" stroke=\""
                + colour(pen));
        svg.append(fill("\" stroke-width=\"%s\">\n", pen.widthMm()))
            .append(elements)
            .append("  </g>\n");
      }
    }
    return svg.append("</svg>\n").toString();
  }

  private static String element(Drawing.Shape shape) {
    if (shape instanceof Drawing.Ring ring) {
      return fill(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>",
          ring.centreMm().x(), ring.centreMm().y(), ring.diameterMm() / 2);
    }
    if (shape instanceof Drawing.Stroke stroke) {
      return stroke.pointsMm().stream()
          .map(point -> fill("%s,%s", point.x(), point.y()))
          .collect(
              Collectors.joining(
                  " ", (stroke.closed() ? "<polygon" : "<polyline") + " points=\"", "\"/>"));
    }
    Drawing.Label label = (Drawing.Label) shape;
    return fill(
            "<text x=\"%s\" y=\"%s\" font-size=\"%s\"",
            label.placeMm().x(), label.placeMm().y(), label.heightMm())
        + " font-family=\"sans-serif\" stroke=\"none\" fill=\""
        + colour(label.pen())
        + (label.centred() ? "\" text-anchor=\"middle\">" : "\">")
        + label.text().replace("&", "&amp;").replace("<", "&lt;")
        + "</text>";
  }

  private static String colour(Drawing.Pen pen) {
    return String.format("#%06x", pen.rgb());
  }

  private static String fill(String form, double... values) {
    return String.format(form, Arrays.stream(values).mapToObj(Drawing::digits).toArray());
  }
}

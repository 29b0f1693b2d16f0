package org.chiefray.rig;

import java.util.Comparator;
import java.util.Locale;
import org.chiefray.api.Point2;

/** A cutting drawing as DXF R12, the version that cutters' programs read most widely. */
final class DxfText {
  private static final int MILLIMETRES = 4;
  private static final int RED = 1;
  private static final int BLUE = 5;

  private final StringBuilder text = new StringBuilder();
  private final double heightMm;

  private DxfText(double heightMm) {
    this.heightMm = heightMm;
  }

  static String of(Drawing drawing) {
    DxfText dxf = new DxfText(drawing.heightMm());
    dxf.pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, "AC1009");
    // R12 has no unit. Programs that know this later variable take it, and others skip it.
    dxf.pair(9, "$INSUNITS").pair(70, MILLIMETRES).pair(0, "ENDSEC");
    dxf.pair(0, "SECTION").pair(2, "ENTITIES");
    drawing.shapes().stream()
        .sorted(Comparator.comparing(Drawing.Shape::pen))
        .forEachOrdered(dxf::shape);
    return dxf.pair(0, "ENDSEC").pair(0, "EOF").text.toString();
  }

  private void shape(Drawing.Shape shape) {
    if (shape instanceof Drawing.Ring ring) {
      entity("CIRCLE", shape).point(ring.centreMm()).pair(40, ring.diameterMm() / 2);
    } else if (shape instanceof Drawing.Stroke stroke) {
      entity("POLYLINE", shape)
          .pair(66, 1)
          .point(new Point2(0, heightMm))
          .pair(70, stroke.closed() ? 1 : 0);
      stroke.pointsMm().forEach(point -> entity("VERTEX", shape).point(point));
      entity("SEQEND", shape);
    } else {
      throw new IllegalArgumentException("Words cannot be cut");
    }
  }

  private DxfText entity(String type, Drawing.Shape shape) {
    return pair(0, type)
        .pair(8, shape.pen().name())
        .pair(62, shape.pen() == Drawing.Pen.HOLES ? RED : BLUE);
  }

  /** In DXF, y runs up. */
  private DxfText point(Point2 pageMm) {
    return pair(10, pageMm.x()).pair(20, heightMm - pageMm.y()).pair(30, 0);
  }

  private DxfText pair(int code, double value) {
    return pair(code, Drawing.digits(value));
  }

  private DxfText pair(int code, String value) {
    text.append(String.format(Locale.ROOT, "%3d\r\n%s\r\n", code, value));
    return this;
  }
}

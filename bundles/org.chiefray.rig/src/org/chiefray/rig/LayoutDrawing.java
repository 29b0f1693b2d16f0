package org.chiefray.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/** The rig from the side and from above, with dimensions, on an upright A4 page. */
public final class LayoutDrawing {
  private static final double PAGE_WIDTH_MM = 210;
  private static final double PAGE_HEIGHT_MM = 297;
  private static final double LEFT_MM = 14;
  private static final double PUPIL_AT_MM = 36;
  private static final double VIEW_WIDTH_MM = 145;
  private static final double VIEW_HEIGHT_MM = 84;
  private static final double[] SCALES = {1, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20, 50};
  private static final double TEXT_MM = 3.2;
  private static final Point2 PUPIL = new Point2(0, 0);

  private final RigDesign design;
  private final RigLayout layout;
  private final Glass glass;
  private final Pose plane;
  private final double scale;
  private final List<Drawing.Shape> shapes = new ArrayList<>();

  private LayoutDrawing(RigDesign design) {
    this.design = design;
    layout = design.layout();
    glass = layout.glass();
    plane = glass.benchPose();
    Point3 far = glassCorner(1);
    double needed =
        Math.max(
            far.z() / VIEW_WIDTH_MM,
            2
                * Math.max(
                    Math.max(far.x(), far.y()),
                    Math.max(layout.sheet().heightMm() / 2, layout.sheet().widthMm()))
                / VIEW_HEIGHT_MM);
    scale =
        Arrays.stream(SCALES).filter(one -> one >= needed).findFirst().orElse(Math.ceil(needed));
  }

  /** To scale when printed at 100 %. */
  public static Drawing of(RigDesign design) {
    LayoutDrawing page = new LayoutDrawing(design);
    page.heading();
    page.fromTheSide(new PageView(page.shapes, new Point2(PUPIL_AT_MM, 102), page.scale));
    page.fromAbove(new PageView(page.shapes, new Point2(PUPIL_AT_MM, 220), page.scale));
    return new Drawing(PAGE_WIDTH_MM, PAGE_HEIGHT_MM, page.shapes);
  }

  private void heading() {
    write(
        16,
        "Chiefray rig. Scale 1:" + Drawing.digits(scale) + " on A4, lengths in mm",
        1.5 * TEXT_MM);
    List<String> lines = DesignText.parts(design);
    for (int i = 0; i < lines.size(); i++) {
      write(25 + 5 * i, lines.get(i), TEXT_MM);
    }
    write(55, "From the side", 1.25 * TEXT_MM);
    write(173, "From above", 1.25 * TEXT_MM);
  }

  private void fromTheSide(PageView view) {
    Function<Point3, Point2> flat = point -> new Point2(point.z(), point.y());
    common(view, flat);
    List<Point2> mask = layout.maskCornersMm().stream().map(flat).toList();
    Point2 top = flat.apply(glassCorner(-1));
    Point2 bottom = flat.apply(glassCorner(1));
    view.stroke(Drawing.Pen.PARTS, mask, true);
    view.stroke(Drawing.Pen.PARTS, List.of(top, bottom), false);
    view.length(PUPIL, new Point2(layout.seamMm(), 0), VIEW_HEIGHT_MM / 2 + 6);
    view.length(PUPIL, new Point2(glass.distanceMm(), 0), VIEW_HEIGHT_MM / 2 + 14);
    view.height(top, bottom, 8);
    view.name(mask.get(1), new Point2(-11, 2), "masks");
    view.name(top, new Point2(7, -1.5), "glass");
    view.angle(new Point2(glass.distanceMm(), 0), 90, 90 - glass.tiltDegrees(), 16);
    double aim = design.request().aimDegrees();
    if (Math.abs(aim) >= 0.05) {
      view.angle(PUPIL, 180, 180 + aim, 20);
    }
  }

  private void fromAbove(PageView view) {
    Function<Point3, Point2> flat = point -> new Point2(point.z(), point.x());
    common(view, flat);
    Point2 seam = new Point2(layout.seamMm(), 0);
    Point2 right = flat.apply(layout.maskCornersMm().get(1));
    Point2 near = flat.apply(glassCorner(-1));
    Point2 far = flat.apply(glassCorner(1));
    view.stroke(Drawing.Pen.PARTS, List.of(mirrored(right), seam, right), false);
    view.stroke(Drawing.Pen.PARTS, List.of(near, far, mirrored(far), mirrored(near)), true);
    view.length(PUPIL, right, VIEW_HEIGHT_MM / 2 + 6);
    view.length(PUPIL, near, VIEW_HEIGHT_MM / 2 + 14);
    view.length(PUPIL, far, VIEW_HEIGHT_MM / 2 + 22);
    view.height(mirrored(far), far, 8);
    view.angle(seam, -90, -90 - layout.yawDegrees(), layout.sheet().widthMm() / scale + 4);
  }

  /** The pupil, the aim and the beam. */
  private void common(PageView view, Function<Point3, Point2> flat) {
    view.pupil();
    view.stroke(Drawing.Pen.NOTES, List.of(PUPIL, new Point2(glass.distanceMm(), 0)), false);
    for (Point3 ray : RigOptics.cornerRays(design.request(), 1)) {
      Point2 landing = RigOptics.landing(plane, new Point3(0, 0, 0), ray);
      // A ray that misses the glass is drawn as far as the masks.
      Point3 end =
          glass.marginMm(landing) >= 0
              ? plane.apply(landing)
              : ray.times(layout.seamMm() / ray.length());
      view.stroke(Drawing.Pen.LIGHT, List.of(PUPIL, flat.apply(end)), false);
    }
  }

  /** On the right: the upper one for -1, the lower for 1. */
  private Point3 glassCorner(int down) {
    return plane.apply(new Point2(glass.acrossMm() / 2, down * glass.downMm() / 2));
  }

  private static Point2 mirrored(Point2 point) {
    return new Point2(point.x(), -point.y());
  }

  private void write(double yMm, String text, double heightMm) {
    shapes.add(
        new Drawing.Label(Drawing.Pen.NOTES, new Point2(LEFT_MM, yMm), text, heightMm, false));
  }
}

package org.chiefray.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.Beam;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Ray;
import org.chiefray.geometry.Rotations;

/** A thin lens in front of a layout. All poses here are in the projector's frame. */
final class RigOptics {
  /** The index of the glass among the planes; the masks are 0 and 1. */
  static final int GLASS = 2;

  private static final List<Point2> CORNERS =
      List.of(new Point2(-1, -1), new Point2(1, -1), new Point2(1, 1), new Point2(-1, 1));
  private static final double CORE_RADII = 0.4;
  private static final double WAVELENGTH_MM = 550e-6;

  /** An Airy disc's deviation, in wavelengths times distance over the hole's diameter. */
  private static final double AIRY = 0.42;

  /** The blur of the diffusing film and the scanner's own optics. */
  private static final double FILM_BLUR_MM = 0.1;

  private final DesignRequest request;
  private final RigLayout layout;
  private final Intrinsics intrinsics;
  private final List<Pose> poses;
  private final double pupilMm;
  private final double focusMm;

  RigOptics(DesignRequest request, RigLayout layout) {
    this.request = request;
    this.layout = layout;
    intrinsics = request.intrinsics();
    pupilMm = request.pupilMm();
    focusMm = request.settings().get(DesignRequest.FOCUS);
    Point3 aim = new Point3(Math.toRadians(request.aimDegrees()), 0, 0);
    poses =
        Stream.of(layout.maskBenchPose(0), layout.maskBenchPose(1), layout.glass().benchPose())
            .map(pose -> Rotations.turned(pose, aim, Rotations.rotate(aim, pose.originMm())))
            .toList();
  }

  /** The rays of the corners of the middle share of the image, in the bench's frame. */
  static List<Point3> cornerRays(DesignRequest request, double share) {
    Intrinsics lens = request.intrinsics();
    double aim = Math.toRadians(request.aimDegrees());
    Point2 half =
        new Point2(request.panel().width(), request.panel().height()).times(share / 2 / lens.fx());
    return CORNERS.stream()
        .map(
            sign ->
                Rotations.rotate(
                    new Point3(-aim, 0, 0),
                    new Point3(sign.x() * half.x(), sign.y() * half.y() - Math.tan(aim), 1)))
        .toList();
  }

  /** Where a ray meets a plane, in the plane's own frame; infinite if it never does. */
  static Point2 landing(Pose plane, Point3 start, Point3 direction) {
    double reach = plane.originMm().minus(start).dot(plane.zAxis()) / direction.dot(plane.zAxis());
    if (!(reach > 0)) {
      return new Point2(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Point3 offset = start.plus(direction.times(reach)).minus(plane.originMm());
    return new Point2(offset.dot(plane.xAxis()), offset.dot(plane.yAxis()));
  }

  List<Pose> poses() {
    return poses;
  }

  Intrinsics intrinsics() {
    return intrinsics;
  }

  /** The ray through a hole that leaves the pupil at a place, given in radii of the pupil. */
  Ray ray(Point3 holeMm, Point2 radii) {
    Point3 start = new Point3(radii.x(), radii.y(), 0).times(pupilMm / 2);
    Point3 direction = holeMm.minus(start).times(1 / holeMm.z());
    return new Ray(
        landing(poses.get(GLASS), start, direction),
        intrinsics.project(start.plus(direction.times(focusMm))));
  }

  /** The chief ray through a hole, and four in the core of its blob, where stripes are fitted. */
  Beam beam(Point3 holeMm) {
    return new Beam(
        ray(holeMm, new Point2(0, 0)),
        CORNERS.stream().map(corner -> ray(holeMm, corner.times(CORE_RADII))).toList(),
        List.of());
  }

  double focusMm() {
    return focusMm;
  }

  /** The blobs of the middle share of the image. */
  List<PlannedBlob> blobs(double share) {
    List<PlannedBlob> blobs = new ArrayList<>();
    PanelSize panel = request.panel();
    List<Point2> holes = layout.sheet().holesMm();
    for (int mask = 0; mask < GLASS; mask++) {
      for (Point2 hole : holes) {
        Point3 holeMm = poses.get(mask).apply(hole);
        Point2 pixel = intrinsics.project(holeMm);
        double insidePx =
            Math.min(
                share * panel.width() / 2 - Math.abs(pixel.x() - (panel.width() - 1) / 2.0),
                share * panel.height() / 2 - Math.abs(pixel.y() - (panel.height() - 1) / 2.0));
        if (holeMm.z() > 0 && insidePx > widthPx(holeMm) / 2) {
          blobs.add(blob(new Hit(mask, hole), holeMm));
        }
      }
    }
    return blobs;
  }

  private double widthPx(Point3 holeMm) {
    return intrinsics.fx() * pupilMm * Math.abs(1 / holeMm.z() - 1 / focusMm);
  }

  private PlannedBlob blob(Hit hole, Point3 holeMm) {
    Ray chief = ray(holeMm, new Point2(0, 0));
    Pose mask = poses.get(hole.plane());
    double near = holeMm.z();
    double far = poses.get(GLASS).apply(chief.landing()).z();
    double openingMm = layout.sheet().holeMm();
    double blurMm = Math.hypot(FILM_BLUR_MM, AIRY * WAVELENGTH_MM * (far - near) / openingMm);
    // Two blobs overlap where a point of the glass sees the pupil through both of their holes.
    double seenMm = pupilMm * (far - near) / far + openingMm + 4 * blurMm * near / far;
    Point3 direction = holeMm.times(1 / near);
    double spacing =
        Stream.of(
                mask.xAxis(),
                mask.yAxis(),
                mask.xAxis().plus(mask.yAxis()),
                mask.xAxis().minus(mask.yAxis()))
            .mapToDouble(step -> step.minus(direction.times(step.z())).length())
            .min()
            .orElseThrow();
    double blurPx =
        intrinsics.fx()
            / (far - near)
            * Math.hypot(openingMm / 4 * (1 - far / focusMm), blurMm * (1 - near / focusMm));
    double marginMm =
        Stream.of(new Point2(1, 0), new Point2(0, 1), new Point2(-1, 0), new Point2(0, -1))
            .mapToDouble(rim -> layout.glass().marginMm(ray(holeMm, rim).landing()))
            .min()
            .orElseThrow();
    return new PlannedBlob(
        hole,
        holeMm,
        seenMm / (spacing * layout.sheet().pitchMm()),
        pupilMm * (far - near) / near,
        marginMm,
        widthPx(holeMm),
        blurPx,
        direction.cross(mask.zAxis()).length() / Math.abs(direction.dot(mask.zAxis())));
  }
}

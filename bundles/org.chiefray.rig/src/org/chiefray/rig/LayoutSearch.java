package org.chiefray.rig;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Rotations;

/** Tries round distances, angles and pitches, and keeps the layout that fixes the lens best. */
final class LayoutSearch {
  private static final double[] TILTS_DEGREES = {45, 40, 35, 30, 25};
  private static final double[] YAWS_DEGREES = {30, 20};
  private static final double[] PITCHES_MM = {2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 15, 20};

  /** Less than the whole image is a last resort: distortion beyond it would go unmeasured. */
  private static final double[] COVERAGES = {1, 0.8, 0.6};

  /** Of the greatest distance at which the image fits the glass. */
  private static final double[] REACHES = {1, 0.75, 0.5};

  private static final double STEP_MM = 5;
  private static final int SEAM_STEPS = 20;

  /** Left free around the image on the glass, for a rig that is aimed by eye. */
  private static final double AIMING_MM = 8;

  /** The scanner's housing beyond its glass. */
  private static final double HOUSING_MM = 25;

  private final DesignRequest request;
  private final Settings settings;
  private final double longMm;
  private final double shortMm;
  private Need furthestLack = Need.ROOM;

  private record Ranked(Candidate candidate, double weakness) {}

  LayoutSearch(DesignRequest request) {
    this.request = request;
    settings = request.settings();
    longMm =
        Math.max(settings.get(DesignRequest.GLASS_LENGTH), settings.get(DesignRequest.GLASS_WIDTH));
    shortMm =
        Math.min(settings.get(DesignRequest.GLASS_LENGTH), settings.get(DesignRequest.GLASS_WIDTH));
  }

  Candidate best(Progress progress) {
    for (double coverage : COVERAGES) {
      List<Glass> glasses = glasses(coverage);
      List<Ranked> best = new ArrayList<>();
      for (Glass glass : glasses) {
        progress.checkCancelled();
        progress.report("Trying layouts", glasses.indexOf(glass), glasses.size());
        bestBefore(glass, coverage).ifPresent(best::add);
      }
      if (!best.isEmpty()) {
        return Collections.min(best, Comparator.comparingDouble(Ranked::weakness)).candidate;
      }
    }
    throw furthestLack.refusal();
  }

  private List<Glass> glasses(double coverage) {
    Set<Glass> glasses = new LinkedHashSet<>();
    for (double tilt : TILTS_DEGREES) {
      for (Glass unit :
          List.of(new Glass(1, tilt, longMm, shortMm), new Glass(1, tilt, shortMm, longMm))) {
        Point2 half = halfImage(unit.benchPose(), coverage);
        double farthestMm =
            Math.min(
                settings.get(DesignRequest.FARTHEST),
                Math.min(
                    (unit.acrossMm() / 2 - AIMING_MM) / half.x(),
                    (unit.downMm() / 2 - AIMING_MM) / half.y()));
        for (double reach : REACHES) {
          double distanceMm = rounded(reach * farthestMm);
          if (distanceMm - (unit.downMm() / 2 + HOUSING_MM) * Math.sin(Math.toRadians(tilt))
              >= settings.get(DesignRequest.NEAREST)) {
            glasses.add(new Glass(distanceMm, tilt, unit.acrossMm(), unit.downMm()));
          }
        }
      }
    }
    return List.copyOf(glasses);
  }

  private Optional<Ranked> bestBefore(Glass glass, double coverage) {
    List<Ranked> found = new ArrayList<>();
    for (double yaw : YAWS_DEGREES) {
      IntStream.range(SEAM_STEPS / 5, SEAM_STEPS)
          .mapToDouble(step -> rounded(glass.distanceMm() * step / SEAM_STEPS))
          .distinct()
          .filter(seamMm -> seamMm > settings.get(DesignRequest.NEAREST))
          .forEachOrdered(
              seamMm ->
                  finest(glass, yaw, seamMm, coverage)
                      .ifPresent(one -> found.add(new Ranked(one, Weakness.of(one)))));
    }
    return found.stream().min(Comparator.comparingDouble(Ranked::weakness));
  }

  /** With the finest pitch that keeps the blobs apart. */
  private Optional<Candidate> finest(Glass glass, double yaw, double seamMm, double coverage) {
    double holeMm = settings.get(DesignRequest.HOLE);
    boolean fixed = settings.get(DesignRequest.PITCH) > 0;
    Point2 half =
        halfImage(
            Rotations.pose(new Point3(0, Math.toRadians(yaw), 0), new Point3(0, 0, seamMm)),
            coverage);
    for (double pitchMm : fixed ? new double[] {settings.get(DesignRequest.PITCH)} : PITCHES_MM) {
      // One line to spare on each side, for a rig that is aimed by eye.
      double columns = Math.max(3, Math.ceil(half.x() / pitchMm) + 1);
      double rows = 2 * Math.ceil(half.y() / pitchMm) + 3;
      if (pitchMm < 2 * holeMm
          || !(Math.max(columns, rows) <= 100)
          || !fixed && columns * rows > 900) {
        continue;
      }
      MaskSheet sheet = MaskSheet.of((int) columns, (int) rows, pitchMm, holeMm);
      // To be measured, a mask must lie on the glass both ways round.
      if (Math.max(sheet.widthMm(), sheet.heightMm()) > shortMm) {
        break;
      }
      RigLayout layout = new RigLayout(sheet, seamMm, yaw, glass);
      RigOptics optics = new RigOptics(request, layout);
      Candidate candidate = new Candidate(layout, optics, optics.blobs(coverage), coverage);
      Optional<Need> lack = candidate.lack(settings.get(DesignRequest.NEAREST));
      if (lack.isEmpty() && (fixed || !candidate.isCrowded())) {
        return Optional.of(candidate);
      }
      lack.filter(need -> need.compareTo(furthestLack) > 0).ifPresent(need -> furthestLack = need);
      if (lack.filter(need -> need != Need.APART).isPresent()) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * How far the image's right half, and the middle of its upper and lower edge, reach on a plane.
   */
  private Point2 halfImage(Pose plane, double coverage) {
    List<Point2> corners =
        RigOptics.cornerRays(request, coverage).stream()
            .filter(ray -> ray.x() > 0)
            .flatMap(ray -> Stream.of(ray, new Point3(0, ray.y(), ray.z())))
            .map(ray -> RigOptics.landing(plane, new Point3(0, 0, 0), ray))
            .toList();
    return new Point2(
        corners.stream().mapToDouble(Point2::x).max().orElseThrow(),
        corners.stream().mapToDouble(corner -> Math.abs(corner.y())).max().orElseThrow());
  }

  private static double rounded(double mm) {
    return STEP_MM * Math.floor(mm / STEP_MM);
  }
}

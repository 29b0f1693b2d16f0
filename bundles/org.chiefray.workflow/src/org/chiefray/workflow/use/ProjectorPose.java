package org.chiefray.workflow.use;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.geometry.PoseFromPoints;
import org.chiefray.project.SavedCalibration;
import org.chiefray.project.SavedPose;
import org.chiefray.workflow.Product;
import org.chiefray.workflow.ResultJson;

/**
 * Where a calibrated projector stands.
 *
 * @param warnings whole sentences: what is weak, and what to do about it
 */
public record ProjectorPose(List<KnownPoint> points, PoseFromPoints fit, List<String> warnings) {
  /** How well the pixels are known. */
  public static final Parameter<Double> ACCURACY =
      Parameter.number(
          "accuracy",
          PoseFromPoints.WHOLE_PIXEL_ACCURACY_PX,
          1e-6,
          100,
          "px",
          "The standard deviation of a pixel coordinate.");

  private static final double LARGE_MISS_DEVIATIONS = 5;
  private static final double LOOSE_DEGREES = 0.5;
  private static final double PANEL_MARGIN_SHARE = 0.1;

  /** Copies the lists. */
  public ProjectorPose {
    points = List.copyOf(points);
    warnings = List.copyOf(warnings);
  }

  /**
   * Fits the pose.
   *
   * @throws ChiefrayException if the points fit no pose, or more than one
   */
  public static ProjectorPose find(
      SavedCalibration calibration, List<KnownPoint> points, double accuracyPx) {
    ACCURACY.checked(accuracyPx);
    points.forEach(point -> checkOnPanel(point, calibration.panel()));
    PoseFromPoints fit =
        PoseFromPoints.fit(
            calibration.intrinsics(),
            points.stream().map(KnownPoint::worldMm).toList(),
            points.stream().map(KnownPoint::projectorPx).toList(),
            accuracyPx);
    List<String> warnings = new ArrayList<>();
    Point2 worst = Collections.max(fit.errorsPx(), Comparator.comparingDouble(Point2::length));
    if (worst.length() > LARGE_MISS_DEVIATIONS * accuracyPx) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The pose misses by up to %.1f px, at %s. Measure the points again, and check that zoom and focus are as calibrated.",
              worst.length(),
              points.get(fit.errorsPx().indexOf(worst)).label()));
    }
    if (fit.turnStdDegrees() > LOOSE_DEGREES) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The direction is only known to %.1f degrees, so light will miss away from these points. Spread them over the image and in depth.",
              fit.turnStdDegrees()));
    }
    return new ProjectorPose(points, fit, warnings);
  }

  /** The content of POSE.json. */
  public ObjectNode json() {
    ObjectNode json = Json.object().put("format", SavedPose.FORMAT);
    ResultJson.putPose(json, fit.pose(), "translation_mm");
    json.put("rms_px", fit.rmsPx());
    Point3 position = fit.positionMm();
    json.putArray("position_mm").add(position.x()).add(position.y()).add(position.z());
    json.putObject("std")
        .put("position_mm", fit.positionStdMm())
        .put("rotation_degrees", fit.turnStdDegrees());
    warnings.forEach(json.putArray("warnings")::add);
    ArrayNode listed = json.putArray("points");
    for (int i = 0; i < points.size(); i++) {
      KnownPoint point = points.get(i);
      Point2 error = fit.errorsPx().get(i);
      listed
          .addObject()
          .put("x", point.worldMm().x())
          .put("y", point.worldMm().y())
          .put("z", point.worldMm().z())
          .put("u", point.projectorPx().x())
          .put("v", point.projectorPx().y())
          .put("error_u_px", error.x())
          .put("error_v_px", error.y())
          .put("error_px", error.length());
    }
    return json.put("version", Product.version());
  }

  /** Writes POSE.json. */
  public void write(Path file) {
    AtomicFiles.write(file, Json.text(json()));
  }

  private static void checkOnPanel(KnownPoint point, PanelSize panel) {
    Point2 pixel = point.projectorPx();
    if (Math.max(
            Math.abs(pixel.x() / panel.width() - 0.5), Math.abs(pixel.y() / panel.height() - 0.5))
        > 0.5 + PANEL_MARGIN_SHARE) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "The pixel (%.1f, %.1f) of %s is not on a %s projector.",
              pixel.x(),
              pixel.y(),
              point.label(),
              panel),
          "Check the calibration's size, and that u and v are the pixel columns.");
    }
  }
}

package org.chiefray.workflow.rig;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.CsvText;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.report.Report;

/** The files of a rig's calibration. */
public final class RigResultFiles {
  private static final int DECIMALS = 4;
  private static final Report.Picture OVERLAY =
      new Report.Picture(
          "overlay.png",
          "The scan under white light. Each blob is one pinhole's light, ringed by what became of it.");
  private static final Report.Picture PUPIL =
      new Report.Picture("pupil.png", "The light in the lens's pupil, as the mean of the blobs.");

  private RigResultFiles() {}

  /** As below, with the report named after the scans. */
  public static void write(RigCalibration result, ObjectNode json, ResultFolder folder) {
    write(result, json, folder, Report.titleOf(result.calibration()));
  }

  /** Writes chief-rays.csv, the pictures, report.html and then calibration.json. */
  public static void write(
      RigCalibration result, ObjectNode json, ResultFolder folder, String title) {
    AtomicFiles.write(folder.resolve("chief-rays.csv"), csv(result));
    AtomicFiles.write(folder.resolve(OVERLAY.fileName()), Overlay.png(result));
    Optional<GreyImage> pupil = PupilPicture.of(result);
    pupil.ifPresent(image -> ImageFiles.write(folder.resolve(PUPIL.fileName()), image));
    Report.write(
        folder,
        title,
        result.calibration(),
        json,
        pupil.isPresent() ? List.of(OVERLAY, PUPIL) : List.of(OVERLAY));
    folder.finish(json);
  }

  /** The content of calibration.json. */
  public static ObjectNode json(RigCalibration result) {
    ObjectNode json = ResultJson.of(result.calibration());
    Recipe recipe = result.calibration().provenance().recipe();
    ObjectNode settings = json.withObjectProperty("settings").put("pitch_mm", recipe.pitchMm());
    recipe.dpi().ifPresent(dpi -> settings.put("dpi", dpi));
    ResultJson.putValues(
        settings.withObjectProperty("set"), RigSettings.INSTANCE, RigSettings.of(recipe));
    ObjectNode blobs = json.putObject("blobs");
    List<RigCalibration.Status> statuses = result.statuses();
    for (RigCalibration.Status status : RigCalibration.Status.values()) {
      blobs.put(word(status), Collections.frequency(statuses, status));
    }
    ScannerFaults faults = result.rays().faults();
    json.putObject("scanner")
        .put("gamma", Math.round(100 * faults.tone().gamma()) / 100.0)
        .put("black_level", faults.tone().floor())
        .put("slip_samples", faults.slipSamples());
    return json;
  }

  private static String csv(RigCalibration result) {
    CsvText csv =
        new CsvText(
            "mask",
            "column",
            "row",
            "projector_x",
            "projector_y",
            "scan_x_px",
            "scan_y_px",
            "status");
    List<RigCalibration.Status> statuses = result.statuses();
    for (int i = 0; i < statuses.size(); i++) {
      BlobRay blob = result.rays().blobs().get(i);
      blob.pinhole()
          .ifPresentOrElse(
              hole -> csv.number(hole.mask(), 0).number(hole.column(), 0).number(hole.row(), 0),
              () -> csv.empty().empty().empty());
      Optional<Ray> chief = blob.beamScanPx().map(Beam::chief);
      chief
          .map(Ray::projectorPx)
          .ifPresentOrElse(
              pixel -> csv.number(pixel.x(), DECIMALS).number(pixel.y(), DECIMALS),
              () -> csv.empty().empty());
      Point2 scanPx = chief.map(Ray::landing).orElse(blob.spot().middleScanPx());
      csv.number(scanPx.x(), DECIMALS)
          .number(scanPx.y(), DECIMALS)
          .text(word(statuses.get(i)))
          .endRow();
    }
    return csv.toString();
  }

  static String word(RigCalibration.Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }
}

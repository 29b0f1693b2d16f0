package org.chiefray.workflow.board;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.board.Corner;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.CsvText;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.report.Report;

/** The files of a checkerboard calibration. */
public final class BoardResultFiles {
  private static final int DECIMALS = 4;

  private BoardResultFiles() {}

  /** Writes corners.csv, which {@code solve} reads, report.html and then calibration.json. */
  public static void write(BoardCalibration result, ObjectNode json, ResultFolder folder) {
    AtomicFiles.write(folder.resolve("corners.csv"), csv(result));
    Report.write(folder, Report.titleOf(result.projector()), result.projector(), json, List.of());
    folder.finish(json);
  }

  /** The content of calibration.json. */
  public static ObjectNode json(BoardCalibration result) {
    ObjectNode json = ResultJson.of(result.projector());
    json.withObjectProperty("settings")
        .put("board", result.board().corners().toString())
        .put("square_mm", result.board().squareMm().x());
    result
        .camera()
        .ifPresent(
            camera -> {
              ObjectNode node = json.putObject("camera");
              node.put("width", camera.problem().panel().width())
                  .put("height", camera.problem().panel().height());
              ResultJson.putIntrinsics(node, camera.intrinsics());
              ResultJson.putIntrinsics(node.putObject("std"), camera.solution().std());
              node.put("mean_px", camera.meanPx()).put("rms_px", camera.rmsPx());
            });
    result
        .stereo()
        .ifPresent(
            stereo -> {
              ObjectNode node = json.putObject("camera_to_projector");
              ResultJson.putPose(node, stereo.camera(), "translation_mm");
              node.put("rms_px", stereo.rmsPx());
            });
    ArrayNode poses = json.putArray("poses");
    for (PoseReading pose : result.poses()) {
      poses
          .addObject()
          .put("name", pose.name())
          .put("corners", pose.lit().corners().size())
          .put("finest_stripe_px", pose.lit().stripePx())
          .put("edge_scatter_px", pose.lit().scatterPx());
    }
    ArrayNode skipped = json.putArray("skipped_poses");
    result
        .skipped()
        .forEach(
            pose ->
                skipped
                    .addObject()
                    .put("name", pose.name())
                    .put("reason", pose.reason().getMessage()));
    return json;
  }

  private static String csv(BoardCalibration result) {
    CsvText csv =
        new CsvText("view", "x", "y", "u", "v", "camera_x_px", "camera_y_px", "error_px", "status");
    int index = 0;
    for (PoseReading pose : result.poses()) {
      for (Corner corner : pose.lit().corners()) {
        csv.text(pose.name());
        for (Point2 point :
            List.of(
                result.board().toMm(corner.squares()),
                pose.lit().projectorPx(corner.photoPx()),
                corner.photoPx())) {
          csv.number(point.x(), DECIMALS).number(point.y(), DECIMALS);
        }
        csv.number(result.projector().solution().residuals().get(index).rmsPx(), DECIMALS);
        csv.text(result.projector().problem().excluded().contains(index++) ? "outlier" : "inlier")
            .endRow();
      }
    }
    return csv.toString();
  }
}

package org.chiefray.workflow.evaluate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.chiefray.api.Point2;
import org.chiefray.board.Corner;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.CsvText;
import org.chiefray.files.Json;
import org.chiefray.geometry.PairedTest;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.PatternImages;
import org.chiefray.workflow.ResultFolder;

/** The files of a dot test. */
public final class EvaluationFiles {
  private static final int FORMAT = 1;
  private static final int DECIMALS = 4;

  private EvaluationFiles() {}

  /**
   * Writes misses.csv, evaluation.json and, unless the dots were photographed, a picture of them
   * for each calibration.
   */
  public static void write(Evaluate.Result result, ResultFolder folder) {
    Evaluation evaluation = result.evaluation();
    // The user may well have saved the photographs under these very names.
    for (int i = 0; i < evaluation.misses().size() && !evaluation.photographed(); i++) {
      ImageFiles.write(
          folder.resolve("project-dots-" + (i + 1) + ".png"),
          PatternImages.render(result.test().dots(i), result.test().panel()));
    }
    AtomicFiles.write(folder.resolve("misses.csv"), csv(evaluation));
    AtomicFiles.write(folder.resolve("evaluation.json"), Json.text(json(evaluation)));
  }

  /** The content of evaluation.json. */
  public static ObjectNode json(Evaluation evaluation) {
    ObjectNode json =
        Json.object()
            .put("format", FORMAT)
            .put("measured_from", evaluation.photographed() ? "dots" : "codes")
            .put("dots", evaluation.corners().size());
    ArrayNode anchors = json.putArray("anchors");
    evaluation
        .anchors()
        .forEach(corner -> anchors.addArray().add(corner.column()).add(corner.row()));
    ArrayNode calibrations = json.putArray("calibrations");
    for (Misses misses : evaluation.misses()) {
      calibrations
          .addObject()
          .put("name", misses.name())
          .put("mean_mm", misses.meanMm())
          .put("std_mm", misses.stdMm())
          .put("max_mm", misses.maxMm());
    }
    if (evaluation.misses().size() > 1) {
      PairedTest test = evaluation.compare(0, 1);
      json.putObject("paired_t_test")
          .put("mean_difference_mm", test.meanDifference())
          .put("t", test.t())
          .put("degrees_of_freedom", test.degreesOfFreedom())
          .put("p", test.p());
    }
    evaluation.warnings().forEach(json.putArray("warnings")::add);
    return json;
  }

  private static String csv(Evaluation evaluation) {
    CsvText csv = new CsvText("calibration", "column", "row", "x_mm", "y_mm", "miss_mm");
    for (Misses misses : evaluation.misses()) {
      for (int i = 0; i < evaluation.corners().size(); i++) {
        Corner corner = evaluation.corners().get(i);
        Point2 offsetMm = misses.offsetsMm().get(i);
        csv.text(misses.name()).number(corner.column(), 0).number(corner.row(), 0);
        csv.number(offsetMm.x(), DECIMALS)
            .number(offsetMm.y(), DECIMALS)
            .number(offsetMm.length(), DECIMALS)
            .endRow();
      }
    }
    return csv.toString();
  }
}

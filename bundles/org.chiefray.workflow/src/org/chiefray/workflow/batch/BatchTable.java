package org.chiefray.workflow.batch;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.files.CsvText;
import org.chiefray.project.Names;
import org.chiefray.project.SavedCalibration;

/** A batch's results as CSV. */
final class BatchTable {
  private static final String HEADER =
      "input,capture,status,cause,folder,width,height,fx,fy,cx,cy,k1,k2,p1,p2,k3,"
          + "std_fx,std_fy,std_cx,std_cy,mean_px,rms_px,points_used,points_excluded,warnings";
  private static final int NUMBER_COLUMNS = 19;

  private BatchTable() {}

  static String csv(List<BatchRow> rows) {
    CsvText csv = new CsvText(HEADER.split(","));
    for (BatchRow row : rows) {
      csv.text(row.input().toString())
          .text(row.capture())
          .text(row.status().word())
          .text(row.cause());
      csv.text(row.folder().map(Names::of).orElse(""));
      row.result()
          .ifPresentOrElse(result -> numbers(csv, result), () -> empty(csv, NUMBER_COLUMNS));
      csv.text(row.result().map(result -> String.join(" ", result.warnings())).orElse("")).endRow();
    }
    // Without the mark, Excel reads names in the system's code page.
    String text = csv.toString();
    return text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text;
  }

  private static void numbers(CsvText csv, SavedCalibration result) {
    csv.number(result.panel().width()).number(result.panel().height());
    pixels(csv, result.intrinsics());
    Distortion d = result.intrinsics().distortion();
    csv.number(d.k1()).number(d.k2()).number(d.p1()).number(d.p2()).number(d.k3());
    result.std().ifPresentOrElse(std -> pixels(csv, std), () -> empty(csv, 4));
    csv.number(result.meanPx().orElse(Double.NaN)).number(result.rmsPx().orElse(Double.NaN));
    result
        .points()
        .ifPresentOrElse(
            points -> csv.number(points.used()).number(points.excluded()), () -> empty(csv, 2));
  }

  private static void pixels(CsvText csv, Intrinsics values) {
    csv.number(values.fx()).number(values.fy()).number(values.cx()).number(values.cy());
  }

  private static void empty(CsvText csv, int cells) {
    IntStream.range(0, cells).forEach(cell -> csv.empty());
  }
}

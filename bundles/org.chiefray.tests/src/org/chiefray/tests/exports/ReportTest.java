package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.files.CsvText;
import org.chiefray.geometry.Rotations;
import org.chiefray.project.SavedCalibration;
import org.chiefray.tests.projects.Desk;
import org.chiefray.workflow.report.DataSheet;
import org.chiefray.workflow.report.Figure;
import org.chiefray.workflow.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String NAME = "=1+1 <script>\"a\" & 'b' %s";
  private static final String AS_TEXT = "=1+1 &lt;script&gt;&quot;a&quot; &amp; &apos;b&apos; %s";

  @Test
  void aProjectsReportHoldsItsNameAsTextAndNeedsNoOtherFile(@TempDir Path folder)
      throws IOException {
    Desk desk = new Desk(folder);
    Path scans = desk.simulate();
    assertThat(folder.resolve("demo/report.html")).content().contains("simulated 64");
    desk.run(0, "project create ~/p --projector 64x48 --pitch 12 --name", NAME);
    desk.run(0, "project add ~/p --link", scans);
    desk.run(0, "project run ~/p");
    Path run;
    try (Stream<Path> runs = Files.list(folder.resolve("p/runs"))) {
      run =
          runs.filter(place -> Files.exists(place.resolve("calibration.json")))
              .findFirst()
              .orElseThrow();
    }
    assertThat(run.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "<h1>" + AS_TEXT + "</h1>",
            "Lens shift, of the full image",
            "Lens shift, of half the image",
            "Misregistration",
            "pitch_mm",
            String.format(
                Locale.ROOT, "<td>%.2f</td>", SavedCalibration.read(run).intrinsics().fx()),
            "<img alt='overlay.png' src='data:image/")
        .doesNotContain("<script", "href=", "url(", folder.toString())
        .doesNotContainPattern("src=(?!'data:)");
  }

  @Test
  void solveReportsItsViewsAsText(@TempDir Path folder) throws IOException {
    Intrinsics lens = new Intrinsics(2000, 2010, 400, 700, Distortion.NONE);
    CsvText csv = new CsvText("view", "x", "y", "u", "v");
    for (int view = 0; view < 3; view++) {
      Pose pose =
          Rotations.pose(
              Rotations.unit(view % 2).times(view < 2 ? 0.6 : -0.5), new Point3(0, -400, 2000));
      for (int i = 0; i < 25; i++) {
        Point2 point = new Point2(i % 5 - 2, Math.floorDiv(i, 5) - 2).times(90);
        Point2 pixel = lens.project(pose.apply(point));
        csv.text(view + NAME)
            .number(point.x())
            .number(point.y())
            .number(pixel.x())
            .number(pixel.y())
            .endRow();
      }
    }
    Files.writeString(folder.resolve("points.csv"), csv.toString());
    new Desk(folder).run(0, "solve ~/points.csv --projector 800x600 --out ~/out");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("view 2" + AS_TEXT, "<td>2010.00</td>")
        .doesNotContain("<script", "NaN", "Infinity");
  }

  @Test
  void theDataSheetOfThePapersFirstProjector() {
    DataSheet sheet =
        DataSheet.of(
            new Intrinsics(2047.65, 2057.85, 404.29, 739.26, Distortion.NONE),
            new PanelSize(800, 600));
    assertThat(sheet.figures())
        .extracting(Figure::value)
        .contains("2.560 : 1", "73.3 % up, 0.6 % left", "146.6 % up, 1.2 % left");
    assertThat(sheet.verticalDegrees()).isCloseTo(19.773 - 3.885, within(0.001));
  }

  @Test
  void aSmallResidualAloneIsNotGood() {
    assertThat(verdict(5, 0.1, 0.2).level()).isEqualTo(Verdict.Level.GOOD);
    assertThat(verdict(5, 0.1, 0.2, "Look.").level()).isEqualTo(Verdict.Level.FAIR);
    assertThat(verdict(5, 0.1, 8).level()).isEqualTo(Verdict.Level.POOR);
    assertThat(verdict(5, 4, 0.2).level()).isEqualTo(Verdict.Level.POOR);
    assertThat(verdict(100, 0.1, 0.2).level()).isEqualTo(Verdict.Level.POOR);
    assertThat(verdict(100, 0.1, 0.2).reasons().get(0)).contains("100.0 px");
  }

  private static Verdict verdict(
      double centreStdPx, double rmsPx, double missPx, String... warnings) {
    return Verdict.of(
        new SavedCalibration(
            new PanelSize(800, 600),
            new Intrinsics(2000, 2000, 400, 700, Distortion.NONE),
            Optional.of(new Intrinsics(2, 2, 1, centreStdPx, Distortion.NONE)),
            OptionalDouble.empty(),
            OptionalDouble.of(rmsPx),
            OptionalDouble.of(missPx),
            Optional.empty(),
            List.of(warnings),
            List.of()));
  }
}

package org.chiefray.workflow.report;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Problem;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.Statistics;
import org.chiefray.trust.Budget;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Misregistration;

/** The report's numbers. */
final class Tables {
  private static final List<String> NAMES =
      List.of("fx (px)", "fy (px)", "cx (px)", "cy (px)", "k1", "k2", "p1", "p2", "k3");
  private static final int IN_PIXELS = 4;
  private static final int MOST_PLANES = 40;
  private static final double LEAST_SHARE = 0.005;

  private Tables() {}

  static Html intrinsics(Calibration calibration) {
    List<double[]> columns =
        Stream.of(calibration.intrinsics(), calibration.solution().std(), calibration.noiseStd())
            .limit(coversRig(calibration) ? 3 : 2)
            .map(IntrinsicsBlock::values)
            .toList();
    DistortionModel model = calibration.problem().distortion();
    return Html.all(
        Html.table(
            List.of("", "estimate", "deviation", "noise only").subList(0, 1 + columns.size()),
            IntStream.range(0, IntrinsicsBlock.size(model))
                .mapToObj(
                    i ->
                        Stream.concat(
                                Stream.of(Html.text(NAMES.get(i))),
                                columns.stream()
                                    .map(
                                        column ->
                                            Html.of(i < IN_PIXELS ? "%.2f" : "%.5f", column[i])))
                            .toList())),
        note(
            "OpenCV's model, with pixel centres at whole numbers. "
                + (model == DistortionModel.NONE ? "No lens distortion was fitted. " : "")
                + "The true value lies within two standard deviations 19 times in 20"
                + (coversRig(calibration)
                    ? ", if the rig is within its tolerances."
                    : ", if noise is the only error: a target that is bent or misprinted is not covered.")));
  }

  static Html dataSheet(Calibration calibration) {
    Stream<Figure> lens =
        calibration.solution().lens().stream()
            .flatMap(
                found ->
                    Stream.of(
                        found.inverseFocusPerMm() > 0
                            ? Figure.of(
                                "Focus distance", "", "%.0f mm", 1 / found.inverseFocusPerMm())
                            : new Figure("Focus distance", "infinity or beyond", ""),
                        Figure.of("Pupil diameter", "", "%.1f mm", found.pupilMm())));
    return Html.all(
        Html.figures(
            Stream.concat(
                DataSheet.of(calibration.intrinsics(), calibration.problem().panel())
                    .figures()
                    .stream(),
                lens)),
        note("The calibration holds while zoom, focus and lens shift stay as they were."));
  }

  static Html expectations(Calibration calibration) {
    Misregistration miss = calibration.misregistration();
    Stream<Figure> always =
        Stream.of(
            Figure.of(
                "Misregistration",
                String.format(
                    Locale.ROOT,
                    "On an object %.0f mm away and %.0f mm deep, once a pose is fitted. One deviation, RMS over the image.",
                    miss.distanceMm(),
                    miss.depthMm()),
                "%.2f px, %.2f mm",
                miss.rmsPx(),
                miss.rmsMm()),
            Figure.of("At the worst place", "", "%.2f px, %.2f mm", miss.maxPx(), miss.maxMm()),
            Figure.of(
                "Error of the fit",
                calibration.used()
                    + " points used, "
                    + calibration.problem().excluded().size()
                    + " excluded.",
                "%.3f px mean, %.3f px RMS",
                calibration.meanPx(),
                calibration.rmsPx()));
    return Html.figures(
        Stream.concat(
            always,
            calibration.audit().splitHalf().stream()
                .map(
                    halves ->
                        Figure.of(
                            "Two halves of the points",
                            String.format(
                                Locale.ROOT,
                                "Fitted apart, they differ by %.2f px in focal length and %.2f px in the principal point.",
                                halves.focalPx(),
                                halves.centrePx()),
                            "%.1f noise deviations apart",
                            halves.deviations()))));
  }

  static Html budget(Calibration calibration) {
    Budget budget = calibration.audit().budget();
    return Html.all(
        Html.table(
            List.of("source", "share of variance", "focal (px)", "centre (px)"),
            budget.shares().stream()
                .filter(share -> share.fraction() >= LEAST_SHARE)
                .map(
                    share ->
                        List.of(
                            Html.text(
                                coversRig(calibration)
                                    ? share.source().label()
                                    : "noise in the points"),
                            Html.of(
                                "%.0f&nbsp;%%&nbsp;<svg class='bar' viewBox='0 0 100 1' preserveAspectRatio='none' aria-hidden='true'><rect class='data' width='%<.1f' height='1'/></svg>",
                                100 * share.fraction()),
                            Html.of("%.2f", Math.max(share.std().fx(), share.std().fy())),
                            Html.of("%.2f", Math.max(share.std().cx(), share.std().cy()))))),
        note(
            coversRig(calibration)
                ? "The largest part comes from "
                    + budget.dominant().label()
                    + ". "
                    + budget.dominant().advice()
                : "To shrink it, add views that are tilted further and reach the image's corners."));
  }

  static Html planes(Calibration calibration) {
    Problem problem = calibration.problem();
    int count = problem.planes().size();
    return Html.all(
        Html.table(
            List.of("plane", "points", "RMS (px)", "tilt"),
            IntStream.range(0, Math.min(count, MOST_PLANES))
                .mapToObj(
                    plane -> {
                      double[] errorsPx =
                          IntStream.range(0, problem.observations().size())
                              .filter(
                                  i ->
                                      !problem.excluded().contains(i)
                                          && problem.observations().get(i).hits().stream()
                                              .anyMatch(hit -> hit.plane() == plane))
                              .mapToDouble(i -> calibration.solution().residuals().get(i).rmsPx())
                              .toArray();
                      double facing =
                          Math.min(
                              1,
                              Math.abs(calibration.solution().planePoses().get(plane).zAxis().z()));
                      return List.of(
                          Html.text(withoutFolders(problem.planes().get(plane))),
                          Html.of("%d", errorsPx.length),
                          Html.of("%.3f", Statistics.rms(errorsPx)),
                          Html.of("%.1f\u00B0", Math.toDegrees(Math.acos(facing))));
                    })),
        note(
            "Tilt is from facing the lens squarely."
                + (count > MOST_PLANES
                    ? " These are the first " + MOST_PLANES + " of " + count + " planes."
                    : "")));
  }

  /** A board's poses are named by their paths. */
  private static String withoutFolders(String name) {
    File path = new File(name);
    return path.isAbsolute() ? path.getName() : name;
  }

  private static boolean coversRig(Calibration calibration) {
    return calibration.audit().budget().shares().size() > 1;
  }

  private static Html note(String text) {
    return Html.of("<p class='note'>%s</p>", text);
  }
}

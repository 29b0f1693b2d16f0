package org.chiefray.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Hit;
import org.chiefray.api.Observation;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.files.PointTable;

/** Zhang's method on a table of plane points and their pixels. */
public final class SolvePoints {
  private SolvePoints() {}

  /** Reads the columns view, x, y, u and v. */
  public static Calibration run(
      Path file, PanelSize panel, Recipe recipe, Services services, Progress progress) {
    List<PointTable.Row> rows = PointTable.read(file, List.of("view"), List.of("x", "y", "u", "v"));
    Map<String, Integer> views = new LinkedHashMap<>();
    List<Observation> observations = new ArrayList<>();
    for (PointTable.Row row : rows) {
      Point2 pixel = new Point2(row.number("u"), row.number("v"));
      checkOnPanel(pixel, panel, file, row.line());
      int plane = views.computeIfAbsent(row.text("view"), name -> views.size());
      observations.add(
          new Observation(
              pixel,
              List.of(new Hit(plane, new Point2(row.number("x"), row.number("y")))),
              Optional.empty()));
    }
    Problem problem =
        new Problem(
            panel,
            views.keySet().stream().map(name -> "view " + name).toList(),
            observations,
            recipe.distortion().first(),
            Set.of());
    // Bare points have no rays inside them for the thin-lens solver to use.
    return new Fitting(recipe.orElse(ServiceKind.SOLVER, "zhang"), services, progress)
        .fit(
            problem,
            Collections.nCopies(views.size(), "as in the file"),
            new Provenance("solve", List.of(file.toString()), recipe, List.of()),
            List.of());
  }

  /** A corner read from a fitted map may lie a little outside, but not far. */
  private static void checkOnPanel(Point2 pixel, PanelSize panel, Path file, int line) {
    if (Math.abs(pixel.x() / panel.width() - 0.5) > 0.6
        || Math.abs(pixel.y() / panel.height() - 0.5) > 0.6) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "Line %d of %s has the pixel (%.1f, %.1f), which is not on a %s projector.",
              line,
              file,
              pixel.x(),
              pixel.y(),
              panel),
          "Check --projector, and that u and v are the pixel columns.");
    }
  }
}

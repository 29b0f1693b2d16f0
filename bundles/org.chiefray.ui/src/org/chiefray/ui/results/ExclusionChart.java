package org.chiefray.ui.results;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Solver;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Services;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * The paper's plot: the mean error on the scanner as the worst rays are left out.
 *
 * @param chosen how many the run left out
 */
record ExclusionChart(List<Step> steps, int chosen, String unit) {
  /** The mean errors of one fit, over all rays and over those that it used. */
  record Step(int excluded, double all, double used) {}

  private static final int STEPS = 6;

  /** Solves again for each step, with the run's own solver. */
  static ExclusionChart of(Calibration fit, Services services, Progress progress) {
    Configured<Solver> solver = fit.provenance().recipe().configure(Solver.class, services);
    Problem problem = fit.problem();
    int total = problem.observations().size();
    List<Integer> worstFirst =
        IntStream.range(0, total)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(index -> !problem.excluded().contains(index))
                    .thenComparingDouble(
                        index -> -fit.solution().residuals().get(index).surfaceErrorMm()))
            .toList();
    int chosen = problem.excluded().size();
    int most = Math.min(total / 2, Math.max(total / 12, chosen * 3 / 2));
    List<Step> steps = new ArrayList<>();
    for (int count :
        IntStream.concat(
                IntStream.of(chosen), IntStream.rangeClosed(0, STEPS).map(i -> i * most / STEPS))
            .distinct()
            .sorted()
            .toArray()) {
      progress.checkCancelled();
      Set<Integer> excluded = Set.copyOf(worstFirst.subList(0, count));
      try {
        List<Residual> misses =
            (count == chosen
                    ? fit.solution()
                    : solver
                        .service()
                        .solve(problem.excluding(excluded), solver.settings(), progress))
                .residuals();
        steps.add(new Step(count, mean(misses, Set.of()), mean(misses, excluded)));
      } catch (ChiefrayException noFit) {
        // With gross outliers left in there may be no fit, and then there is no point to plot.
      }
    }
    return new ExclusionChart(steps, chosen, fit.planeUnits().get(fit.planeUnits().size() - 1));
  }

  XYPlot plot(ChartStyle style) {
    List<XYSeries> series =
        Stream.of("all rays", "rays in the fit", "this run").map(XYSeries::new).toList();
    for (Step step : steps) {
      series.get(0).add(step.excluded(), step.all());
      series.get(1).add(step.excluded(), step.used());
      if (step.excluded() == chosen) {
        series.get(2).add(chosen, step.all());
      }
    }
    XYSeriesCollection data = new XYSeriesCollection();
    series.forEach(data::addSeries);
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, true);
    lines.setSeriesPaint(0, style.accent());
    lines.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    lines.setSeriesPaint(1, style.good());
    lines.setSeriesShape(1, ShapeUtils.createUpTriangle(3));
    lines.setSeriesPaint(2, style.bad());
    lines.setSeriesShape(2, new Ellipse2D.Double(-6, -6, 12, 12));
    lines.setSeriesShapesFilled(2, false);
    lines.setSeriesOutlineStroke(2, new java.awt.BasicStroke(2));
    lines.setSeriesLinesVisible(2, false);
    NumberAxis count = style.axis("rays excluded");
    count.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    count.setRange(-0.5, series.get(0).getMaxX() + 0.5);
    NumberAxis error = style.axis("mean error (" + unit + ")");
    error.setAutoRangeIncludesZero(false);
    error.setAutoRangeMinimumSize(1e-5);
    return new XYPlot(data, count, error, lines);
  }

  private static double mean(List<Residual> misses, Set<Integer> excluded) {
    return IntStream.range(0, misses.size())
        .filter(index -> !excluded.contains(index))
        .mapToDouble(index -> misses.get(index).surfaceErrorMm())
        .average()
        .orElse(0);
  }
}

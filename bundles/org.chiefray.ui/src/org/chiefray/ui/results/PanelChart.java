package org.chiefray.ui.results;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;
import org.chiefray.ui.scans.RayRow;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.rig.RigCalibration;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Where on the panel the rays lie, and which way the fit misses each. */
record PanelChart(PanelSize panel, List<RayRow> rows) {
  private static final int CELLS_ACROSS = 8;
  private static final int CELLS_DOWN = 6;

  /** Nine misses in ten are drawn shorter than this share of the panel's width. */
  private static final double ARROW_SHARE = 0.03;

  PanelChart(RigCalibration result) {
    this(
        result.rays().panel(),
        RayRow.of(result, Set.of()).stream().filter(row -> row.missPx().isPresent()).toList());
  }

  String caption() {
    long lit =
        inliers()
            .map(row -> row.chiefPx().orElseThrow())
            .map(
                pixel ->
                    List.of(
                        (int) (pixel.x() * CELLS_ACROSS / panel.width()),
                        (int) (pixel.y() * CELLS_DOWN / panel.height())))
            .distinct()
            .count();
    return Ui.format(
        "Rays lie in %d of the panel's %d x %d cells. Misses are drawn %.0f times their size; a pattern in them points to a fault.",
        lit, CELLS_ACROSS, CELLS_DOWN, magnification());
  }

  XYPlot plot(ChartStyle style) {
    XYSeries used = new XYSeries("in the fit", false);
    XYSeries excluded = new XYSeries("excluded", false);
    XYSeriesCollection data = new XYSeriesCollection(used);
    data.addSeries(excluded);
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
    marks.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
    marks.setSeriesPaint(0, style.accent());
    marks.setSeriesShape(1, ShapeUtils.createDiagonalCross(3, 0.4f));
    marks.setSeriesPaint(1, style.bad());
    NumberAxis across = style.axis("column (px)");
    NumberAxis down = style.axis("row (px)");
    across.setRange(0, panel.width());
    down.setRange(0, panel.height());
    down.setInverted(true);
    XYPlot plot = new XYPlot(data, across, down, marks);
    double magnification = magnification();
    for (RayRow row : rows) {
      Point2 from = row.chiefPx().orElseThrow();
      boolean inlier = row.status() == RigCalibration.Status.INLIER;
      (inlier ? used : excluded).add(from.x(), from.y());
      if (inlier) {
        Point2 to = from.plus(row.missPx().orElseThrow().times(magnification));
        plot.addAnnotation(
            new XYLineAnnotation(
                from.x(), from.y(), to.x(), to.y(), new BasicStroke(1.1f), style.accent()));
      }
    }
    return plot;
  }

  private double magnification() {
    double typicalPx =
        Statistics.quantile(
            inliers().mapToDouble(row -> row.missPx().orElseThrow().length()).toArray(), 0.9);
    double exact = ARROW_SHARE * panel.width() / Math.max(1e-6, typicalPx);
    return Math.max(1, new BigDecimal(exact).round(new MathContext(1)).doubleValue());
  }

  private Stream<RayRow> inliers() {
    return rows.stream().filter(row -> row.status() == RigCalibration.Status.INLIER);
  }
}

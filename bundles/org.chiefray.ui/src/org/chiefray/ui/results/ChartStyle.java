package org.chiefray.ui.results;

import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiefray.ui.widgets.PictureCanvas;
import org.chiefray.ui.widgets.Pixels;
import org.chiefray.ui.widgets.Theme;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** The window's colours, read on the UI thread, for charts that a job draws. */
record ChartStyle(Color paper, Color ink, Color rule, Color accent, Color good, Color bad) {
  private static final int FONT_SIZE = 12;

  static ChartStyle current() {
    List<Color> all =
        Stream.of(
                Theme.paper(),
                Theme.muted(),
                Theme.rule(),
                Theme.accent(),
                Theme.good(),
                Theme.bad())
            .map(colour -> new Color(Pixels.packed(colour)))
            .toList();
    return new ChartStyle(all.get(0), all.get(1), all.get(2), all.get(3), all.get(4), all.get(5));
  }

  NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setLabelFont(font());
    axis.setTickLabelFont(font());
    axis.setLabelPaint(ink);
    axis.setTickLabelPaint(ink);
    axis.setAxisLinePaint(rule);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.#####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  /** Draws a plot, with its legend under it. */
  PictureCanvas.Artist artist(Supplier<XYPlot> making) {
    return (width, height, density) -> {
      XYPlot plot = making.get();
      plot.setBackgroundPaint(paper);
      plot.setOutlinePaint(rule);
      plot.setDomainGridlinePaint(rule);
      plot.setRangeGridlinePaint(rule);
      JFreeChart chart = new JFreeChart(plot);
      chart.setBackgroundPaint(paper);
      chart.setPadding(new org.jfree.chart.ui.RectangleInsets(4, 0, 0, 10));
      chart.getLegend().setBackgroundPaint(paper);
      chart.getLegend().setItemPaint(ink);
      chart.getLegend().setItemFont(font());
      return chart.createBufferedImage(
          (int) (width * density),
          (int) (height * density),
          width,
          height,
          new org.jfree.chart.ChartRenderingInfo());
    };
  }

  private static Font font() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE);
  }
}

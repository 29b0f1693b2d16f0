package org.chiefray.workflow.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.geometry.Slopes;
import org.chiefray.workflow.Calibration;

/** The report's drawings, as SVG. */
final class Drawings {
  private static final double WIDTH = 460;
  private static final double HEIGHT = 330;
  private static final double MARGIN = 14;
  private static final int MOST_POINTS = 2500;
  private static final double TYPICAL_LINE = 9;
  private static final int BINS = 24;
  private static final int GRID = 8;

  /** Fits a box into the drawing, undistorted and centred. */
  private record View(Point2 middle, double zoom) {
    static View of(List<Point2> points) {
      DoubleSummaryStatistics x = points.stream().mapToDouble(Point2::x).summaryStatistics();
      DoubleSummaryStatistics y = points.stream().mapToDouble(Point2::y).summaryStatistics();
      return new View(
          new Point2(x.getMin() + x.getMax(), y.getMin() + y.getMax()).times(0.5),
          Math.min(
              (WIDTH - 2 * MARGIN) / (x.getMax() - x.getMin()),
              (HEIGHT - 2 * MARGIN) / (y.getMax() - y.getMin())));
    }

    Point2 at(Point2 point) {
      return point.minus(middle).times(zoom).plus(new Point2(WIDTH / 2, HEIGHT / 2));
    }
  }

  private Drawings() {}

  /** Where the points lie on the panel, and which way each is missed. */
  static Html residuals(Calibration calibration) {
    Problem problem = calibration.problem();
    Point2 size = new Point2(problem.panel().width(), problem.panel().height());
    View view = View.of(List.of(new Point2(0, 0), size));
    double gain = roundedDown(TYPICAL_LINE / (view.zoom() * Math.max(1e-3, calibration.rmsPx())));
    int stride = 1 + problem.observations().size() / MOST_POINTS;
    List<Html> dots = new ArrayList<>();
    List<Html> lines = new ArrayList<>();
    List<Html> crosses = new ArrayList<>();
    for (int i = 0; i < problem.observations().size(); i += stride) {
      Point2 place = view.at(problem.observations().get(i).projectorPx());
      if (problem.excluded().contains(i)) {
        crosses.add(step("M", place, "m-3 -3l6 6m0 -6l-6 6"));
      } else {
        dots.add(step("M", place, "h0"));
        calibration
            .solution()
            .residuals()
            .get(i)
            .errorsPx()
            .forEach(
                error ->
                    lines.add(
                        Html.all(
                            step("M", place, ""), step("l", error.times(gain * view.zoom()), ""))));
      }
    }
    Point2 corner = view.at(new Point2(0, 0));
    return drawing(
        "The points on the panel. Lines show each miss, enlarged "
            + plain(gain)
            + " times; crosses are excluded points."
            + (stride > 1 ? " One point in " + stride + " is drawn." : ""),
        Html.of(
            "<rect class='frame' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>",
            corner.x(), corner.y(), size.x() * view.zoom(), size.y() * view.zoom()),
        path("line", lines.stream()),
        path("dots", dots.stream()),
        path("mark", crosses.stream()));
  }

  static Html histogram(Calibration calibration) {
    double[] errorsPx =
        IntStream.range(0, calibration.problem().observations().size())
            .filter(i -> !calibration.problem().excluded().contains(i))
            .mapToDouble(i -> calibration.solution().residuals().get(i).rmsPx())
            .toArray();
    double worstPx = Math.max(1e-3, Arrays.stream(errorsPx).max().orElse(0));
    int[] counts = new int[BINS];
    Arrays.stream(errorsPx)
        .forEach(error -> counts[Math.min(BINS - 1, (int) (BINS * error / worstPx))]++);
    int most = Math.max(1, Arrays.stream(counts).max().orElse(0));
    double left = 48;
    double width = WIDTH - left - 2 * MARGIN;
    double base = HEIGHT - 44;
    double height = base - MARGIN;
    return drawing(
        "How many of the points in the fit are missed by how much.",
        Html.all(
            ticks(most, 1)
                .mapToObj(
                    count ->
                        Html.of(
                            "<path class='rule' d='M%1$.1f %2$.1fh%3$.1f'/><text x='%1$.1f' y='%2$.1f' dx='-6' dy='4' text-anchor='end'>%4$s</text>",
                            left, base - height * count / most, width, plain(count)))),
        Html.all(
            IntStream.range(0, BINS)
                .mapToObj(
                    i ->
                        Html.of(
                            "<rect class='data' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>",
                            left + width * i / BINS,
                            base - height * counts[i] / most,
                            width / BINS - 1,
                            height * counts[i] / most))),
        Html.all(
            ticks(worstPx, 0)
                .mapToObj(
                    error ->
                        Html.of(
                            "<path class='rule' d='M%1$.1f %2$.1fv5'/><text x='%1$.1f' y='%2$.1f' dy='19' text-anchor='middle'>%3$s</text>",
                            left + width * error / worstPx, base, plain(error)))),
        Html.of(
            "<text x='%.1f' y='%.1f' text-anchor='middle'>error (px)</text>",
            left + width / 2, HEIGHT - 6));
  }

  /** The picture on a wall, and where the lens axis meets it. */
  static Html field(Calibration calibration) {
    PanelSize panel = calibration.problem().panel();
    int side = 2 * GRID + 1;
    List<Point2> nodes =
        IntStream.range(0, side * side)
            .mapToObj(
                i ->
                    Slopes.of(
                        calibration.intrinsics(),
                        new Point2(
                            i % side * panel.width() / (side - 1.0) - 0.5,
                            Math.floorDiv(i, side) * panel.height() / (side - 1.0) - 0.5)))
            .toList();
    View view = View.of(Stream.concat(nodes.stream(), Stream.of(new Point2(0, 0))).toList());
    Stream<Html> rules =
        IntStream.rangeClosed(0, GRID)
            .boxed()
            .flatMap(
                rule ->
                    Stream.of(true, false)
                        .flatMap(
                            across ->
                                IntStream.range(0, side)
                                    .mapToObj(
                                        i ->
                                            step(
                                                i == 0 ? "M" : "L",
                                                view.at(
                                                    nodes.get(
                                                        across
                                                            ? 2 * rule * side + i
                                                            : i * side + 2 * rule)),
                                                ""))));
    Point2 axis = view.at(new Point2(0, 0));
    return drawing(
        "A grid as it lands on a wall that faces the lens, seen from the projector. The ring is the lens axis.",
        path("line", rules),
        Html.of(
            "<circle class='mark' cx='%1$.1f' cy='%2$.1f' r='6'/><path class='mark' d='M%1$.1f %2$.1fm-10 0h20m-10 -10v20'/>",
            axis.x(), axis.y()));
  }

  private static Html drawing(String caption, Html... parts) {
    return Html.captioned(
        Html.of(
            "<svg viewBox='0 0 %.0f %.0f' role='img' aria-label='%s'>%s</svg>",
            WIDTH, HEIGHT, caption, Html.all(parts)),
        caption);
  }

  private static Html path(String style, Stream<Html> steps) {
    return Html.of("<path class='%s' d='%s'/>", style, Html.all(steps));
  }

  private static Html step(String command, Point2 to, String rest) {
    return Html.of("%s%.1f %.1f%s", command, to.x(), to.y(), rest);
  }

  private static DoubleStream ticks(double largest, double leastStep) {
    double step = Math.max(leastStep, roundedDown(largest / 3));
    return IntStream.rangeClosed(0, (int) (largest / step)).mapToDouble(i -> i * step);
  }

  /** To 1, 2 or 5 times a power of ten. */
  private static double roundedDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  private static String plain(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}

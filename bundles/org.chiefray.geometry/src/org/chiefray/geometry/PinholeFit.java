package org.chiefray.geometry;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;

/**
 * A lens without distortion that stands in for one with it, at the same pose.
 *
 * @param rmsPx how far the stand-in's pixels are from the right ones, over the panel
 * @param maxPx the same at the worst place
 */
public record PinholeFit(Intrinsics pinhole, double rmsPx, double maxPx) {
  private static final int STEPS = 48;
  private static final double FOLDED_PX = 1e-6;

  private record Sample(Point2 pixel, Point2 slope) {}

  /** The least squares over the panel. Merely dropping the terms would leave a much larger miss. */
  public static PinholeFit closest(Intrinsics lens, PanelSize panel) {
    if (lens.distortion().equals(Distortion.NONE)) {
      return new PinholeFit(lens, 0, 0);
    }
    List<Sample> samples = samples(lens, panel);
    NormalEquations equations = new NormalEquations(4);
    for (Sample sample : samples) {
      equations.add(new double[] {sample.slope().x(), 0, 1, 0}, sample.pixel().x(), 1);
      equations.add(new double[] {0, sample.slope().y(), 0, 1}, sample.pixel().y(), 1);
    }
    double[] k = equations.solve().orElseThrow();
    return measured(new Intrinsics(k[0], k[1], k[2], k[3], Distortion.NONE), samples);
  }

  /** The narrowest one whose image holds every ray of the panel, as the source of a warp. */
  public static PinholeFit covering(Intrinsics lens, PanelSize panel) {
    if (lens.distortion().equals(Distortion.NONE)) {
      return new PinholeFit(lens, 0, 0);
    }
    List<Sample> samples = samples(lens, panel);
    DoubleSummaryStatistics x =
        samples.stream().mapToDouble(sample -> sample.slope().x()).summaryStatistics();
    DoubleSummaryStatistics y =
        samples.stream().mapToDouble(sample -> sample.slope().y()).summaryStatistics();
    double fx = panel.width() / (x.getMax() - x.getMin());
    double fy = panel.height() / (y.getMax() - y.getMin());
    return measured(
        new Intrinsics(fx, fy, -0.5 - fx * x.getMin(), -0.5 - fy * y.getMin(), Distortion.NONE),
        samples);
  }

  /**
   * A pixel that the lens gives no ray, as happens when its terms were fitted to a small part of
   * the panel.
   */
  public static Optional<Point2> foldedAt(Intrinsics lens, PanelSize panel) {
    return nodes(panel)
        .filter(pixel -> !(lens.pixelOf(Slopes.of(lens, pixel)).distanceTo(pixel) < FOLDED_PX))
        .findFirst();
  }

  private static PinholeFit measured(Intrinsics pinhole, List<Sample> samples) {
    double[] missesPx =
        samples.stream()
            .mapToDouble(sample -> pinhole.pixelOf(sample.slope()).distanceTo(sample.pixel()))
            .toArray();
    return new PinholeFit(
        pinhole, Statistics.rms(missesPx), Arrays.stream(missesPx).max().orElse(0));
  }

  private static List<Sample> samples(Intrinsics lens, PanelSize panel) {
    foldedAt(lens, panel)
        .ifPresent(
            pixel -> {
              throw new ChiefrayException(
                  "The calibration's distortion folds the image over near the pixel ("
                      + Math.round(pixel.x())
                      + ", "
                      + Math.round(pixel.y())
                      + ").",
                  "Calibrate again with fewer distortion terms, or with points that reach the corners.");
            });
    return nodes(panel).map(pixel -> new Sample(pixel, Slopes.of(lens, pixel))).toList();
  }

  private static Stream<Point2> nodes(PanelSize panel) {
    return IntStream.rangeClosed(0, STEPS)
        .boxed()
        .flatMap(
            row ->
                IntStream.rangeClosed(0, STEPS)
                    .mapToObj(
                        column ->
                            new Point2(
                                (double) column * panel.width() / STEPS - 0.5,
                                (double) row * panel.height() / STEPS - 0.5)));
  }
}

package org.chiefray.device.simulator;

import java.util.List;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Settings;

/** A printed checkerboard, centred on its plane's origin, with a white margin of one square. */
record Checkerboard(int columns, int rows, double squareMm) {
  static final Parameter<Integer> COLUMNS =
      Parameter.integer("target-columns", 14, 2, 100, "", "Inner corners across the checkerboard");
  static final Parameter<Integer> ROWS =
      Parameter.integer("target-rows", 13, 2, 100, "", "Inner corners down the checkerboard");
  static final Parameter<Double> SQUARE =
      Parameter.number("target-square", 18, 1, 500, "mm", "The side of a checkerboard square");
  static final List<Parameter<?>> PARAMETERS = List.of(COLUMNS, ROWS, SQUARE);

  private static final double PAPER = 0.9;
  private static final double INK = 0.1;

  /** Along one axis, the share of a spot that is on even squares and on odd ones. */
  private record Shares(double even, double odd) {}

  static Checkerboard of(Settings settings) {
    return new Checkerboard(settings.get(COLUMNS), settings.get(ROWS), settings.get(SQUARE));
  }

  Point2 paperMm() {
    return new Point2(columns + 3, rows + 3).times(squareMm);
  }

  /** The share of a Gaussian spot that is on the paper. */
  double cover(Point2 spotMm, Point2 sigmaMm) {
    Point2 halfMm = paperMm().times(0.5);
    return between(-halfMm.x(), halfMm.x(), spotMm.x(), sigmaMm.x())
        * between(-halfMm.y(), halfMm.y(), spotMm.y(), sigmaMm.y());
  }

  /** The share of a Gaussian spot's light that the paper sends back. The first square is dark. */
  double reflected(Point2 spotMm, Point2 sigmaMm) {
    Shares across = shares(columns + 1, spotMm.x(), sigmaMm.x());
    Shares down = shares(rows + 1, spotMm.y(), sigmaMm.y());
    double inked = across.even() * down.even() + across.odd() * down.odd();
    return PAPER * cover(spotMm, sigmaMm) - (PAPER - INK) * inked;
  }

  private Shares shares(int squares, double spotMm, double sigmaMm) {
    double place = spotMm / squareMm + squares / 2.0;
    double sigma = sigmaMm / squareMm;
    double even = 0;
    double odd = 0;
    for (int square = Math.max(0, (int) (place - Bell.REACH * sigma));
        square < squares && square < place + Bell.REACH * sigma;
        square++) {
      double share = between(square, square + 1, place, sigma);
      even += square % 2 == 0 ? share : 0;
      odd += square % 2 == 0 ? 0 : share;
    }
    return new Shares(even, odd);
  }

  private static double between(double low, double high, double mean, double sigma) {
    return Bell.below((float) ((high - mean) / sigma)) - Bell.below((float) ((low - mean) / sigma));
  }
}

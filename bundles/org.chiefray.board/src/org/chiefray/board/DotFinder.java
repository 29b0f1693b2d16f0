package org.chiefray.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/**
 * Finds projected dots on a board. Each pixel is taken as its share of the way from the black frame
 * to the white one, so that ink and paper count alike.
 */
public record DotFinder(GreyImage dots, GreyImage white, GreyImage black) {
  private static final double SEARCH_RADII = 1.8;
  private static final double LEAST_CONTRAST = 0.25;

  /** The middle of the dot near a place. Empty unless a lone one of about that radius is there. */
  public Optional<Point2> near(Point2 expectedPx, double radiusPx) {
    double reach = SEARCH_RADII * radiusPx + 2;
    List<Point2> pixels = new ArrayList<>();
    for (int y = (int) Math.max(0, expectedPx.y() - reach);
        y < Math.min(dots.height(), expectedPx.y() + reach);
        y++) {
      for (int x = (int) Math.max(0, expectedPx.x() - reach);
          x < Math.min(dots.width(), expectedPx.x() + reach);
          x++) {
        if (expectedPx.distanceTo(new Point2(x, y)) <= reach && white.at(x, y) > black.at(x, y)) {
          pixels.add(new Point2(x, y));
        }
      }
    }
    double[] shares =
        pixels.stream().mapToDouble(pixel -> share((int) pixel.x(), (int) pixel.y())).toArray();
    double floor = Statistics.quantile(shares, 0.2);
    double contrast = Statistics.quantile(shares, 0.92) - floor;
    Point2 moment = new Point2(0, 0);
    double area = 0;
    for (int i = 0; i < shares.length; i++) {
      // Only the rim's middle is graded, which keeps the noise of the inside and the outside away.
      double weight = Math.max(0, Math.min(1, 2 * (shares[i] - floor) / contrast - 0.5));
      moment = moment.plus(pixels.get(i).times(weight));
      area += weight;
    }
    double size = Math.sqrt(area / Math.PI) / radiusPx;
    return contrast > LEAST_CONTRAST && size > 0.6 && size < 1.5
        ? Optional.of(moment.times(1 / area))
        : Optional.empty();
  }

  private double share(int x, int y) {
    return (dots.at(x, y) - black.at(x, y)) / (double) (white.at(x, y) - black.at(x, y));
  }
}

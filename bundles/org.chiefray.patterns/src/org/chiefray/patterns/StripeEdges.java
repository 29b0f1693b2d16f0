package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Crossing;
import org.chiefray.api.Point2;

/**
 * Finds where a Gray bit changes sign. A symmetric blur does not move that place, and the coarser
 * bits, which are far from their own edges there, say which edge it is.
 */
final class StripeEdges {
  /** What is left of banding and grain grows with the light, so more light stops helping. */
  private static final double RELATIVE_NOISE = 0.01;

  private final List<BitPlane> planes;
  private final Lighting lighting;
  private final int width;
  private final List<Crossing> found = new ArrayList<>();

  private StripeEdges(List<BitPlane> planes, Lighting lighting) {
    this.planes = planes;
    this.lighting = lighting;
    width = lighting.width();
  }

  /** The crossings of one axis, whose planes come coarsest first. */
  static List<Crossing> find(List<BitPlane> planes, Lighting lighting) {
    StripeEdges edges = new StripeEdges(planes, lighting);
    for (int level = 0; level < planes.size(); level++) {
      edges.search(level);
    }
    return edges.found;
  }

  private void search(int level) {
    float[] signal = planes.get(level).signal();
    for (int rowStart = width; rowStart < signal.length - 2 * width; rowStart += width) {
      for (int i = rowStart + 1; i < rowStart + width - 2; i++) {
        if (lighting.isLit(i)) {
          if (signal[i] > 0 != signal[i + 1] > 0) {
            measure(level, i, 1, width);
          }
          if (signal[i] > 0 != signal[i + width] > 0) {
            measure(level, i, width, 1);
          }
        }
      }
    }
  }

  private void measure(int level, int sample, int along, int across) {
    BitPlane plane = planes.get(level);
    float[] s = plane.signal();
    int next = sample + along;
    double slope = (s[next + along] + s[next] - s[sample] - s[sample - along]) / 4;
    double sideways =
        (s[sample + across] + s[next + across] - s[sample - across] - s[next - across]) / 4;
    // Step over each edge in its steeper direction only, so that no stretch of it counts twice.
    if (!lighting.isLit(next)
        || Math.abs(slope) < Math.abs(sideways)
        || slope * (s[next] - s[sample]) <= 0) {
      return;
    }
    double share = s[sample] / (s[sample] - s[next]);
    int nearest = share < 0.5 ? sample : next;
    int coarserBits = 0;
    for (int above = 0; above < level; above++) {
      BitPlane coarser = planes.get(above);
      if (coarser.clarity(nearest, lighting) < 1) {
        return;
      }
      coarserBits = coarser.appendTo(coarserBits, nearest);
    }
    int y = sample / width;
    Point2 place =
        new Point2(sample % width + (along == 1 ? share : 0), y + (along == 1 ? 0 : share));
    double noise = lighting.noise() + RELATIVE_NOISE * lighting.white(nearest);
    double weight = (slope * slope + sideways * sideways) / (noise * noise);
    GrayStripes stripes = plane.stripes();
    found.add(
        new Crossing(place, stripes.axis(), stripes.edgePx(coarserBits), weight, plane.frame()));
  }
}

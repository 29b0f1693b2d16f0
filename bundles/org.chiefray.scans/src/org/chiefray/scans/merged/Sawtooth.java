package org.chiefray.scans.merged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiefray.api.Decoding;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;

/**
 * How the decoded pixel saws about its trend. The trend is the map of the chief rays, one
 * homography for all masks. Within a blob the pixel departs from it in proportion to the distance
 * from the blob's centre, so each sample that one blob lights alone can say where that centre is.
 */
final class Sawtooth {
  private static final double LEAST_CONFIDENCE = 0.9;
  private static final int TREND_POINTS = 4000;
  private static final int BLOCKS = 10;
  private static final int LEAST_SLOPES = 200;

  /** Slopes are taken over this share of the longer side: some stripes, yet little of a blob. */
  private static final double SPAN_SHARE = 0.006;

  /** With the focus this near the surface, blobs show nearly the same stripes. */
  private static final double LEAST_GAIN = 0.04;

  private final int width;
  private final int height;
  private final Homography toPanel;

  /** Where the trend puts each sample's pixel, from the sample; NaN where it is not clear. */
  private final float[] awayX;

  private final float[] awayY;

  private Sawtooth(Decoding decoding, Homography toPanel) {
    this.toPanel = toPanel;
    width = decoding.column().width();
    height = decoding.column().height();
    awayX = new float[width * height];
    awayY = new float[width * height];
    Homography toPatch = toPanel.inverse();
    for (int i = 0; i < awayX.length; i++) {
      Point2 away =
          isClear(decoding, i)
              ? toPatch.apply(pixel(decoding, i)).minus(place(i, width))
              : new Point2(Double.NaN, Double.NaN);
      awayX[i] = (float) away.x();
      awayY[i] = (float) away.y();
    }
  }

  /** Empty if too little can be decoded. */
  static Optional<Sawtooth> of(Decoding decoding) {
    int width = decoding.column().width();
    int[] clear =
        IntStream.range(0, width * decoding.column().height())
            .filter(i -> isClear(decoding, i))
            .toArray();
    int[] kept =
        clear.length == 0
            ? clear
            : new Random(0).ints(TREND_POINTS, 0, clear.length).map(i -> clear[i]).toArray();
    Optional<Homography> trend = Optional.empty();
    for (int round = 0; round < 4; round++) {
      trend =
          Homography.fit(
              Arrays.stream(kept).mapToObj(i -> place(i, width)).toList(),
              Arrays.stream(kept).mapToObj(i -> pixel(decoding, i)).toList());
      if (trend.isEmpty()) {
        break;
      }
      Homography map = trend.get();
      IntToDoubleFunction missPx = i -> map.apply(place(i, width)).distanceTo(pixel(decoding, i));
      double limitPx = 3 * Statistics.median(Arrays.stream(kept).mapToDouble(missPx).toArray());
      kept = Arrays.stream(kept).filter(i -> missPx.applyAsDouble(i) <= limitPx).toArray();
    }
    return trend.map(map -> new Sawtooth(decoding, map));
  }

  /** From patch samples to the panel, for chief rays. Under it every blob is a circle. */
  Homography toPanel() {
    return toPanel;
  }

  /** The centre that a sample points to, and the gain that carried it there. */
  record Vote(Point2 fromPatchPx, Point2 centrePatchPx, double gain) {}

  /** One for every other clear sample, along each axis. */
  List<Vote> votes() {
    int side = 1 + Math.max(width, height) / BLOCKS;
    List<Vote> votes = new ArrayList<>();
    for (int top = 0; top < height; top += side / 2 + 1) {
      for (int left = 0; left < width; left += side / 2 + 1) {
        double gain = gain(left - side / 4, top - side / 4, side);
        for (int y = top + top % 2;
            Math.abs(gain) > LEAST_GAIN && y <= Math.min(height - 1, top + side / 2);
            y += 2) {
          for (int x = left + left % 2; x <= Math.min(width - 1, left + side / 2); x += 2) {
            int i = y * width + x;
            if (!Float.isNaN(awayX[i])) {
              votes.add(
                  new Vote(
                      new Point2(x, y),
                      new Point2(x - awayX[i] / gain, y - awayY[i] / gain),
                      gain));
            }
          }
        }
      }
    }
    return votes;
  }

  /** The departure's slope in a block; NaN if little of it is clear. */
  private double gain(int left, int top, int side) {
    int span = (int) Math.max(4, SPAN_SHARE * Math.max(width, height));
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int y = Math.max(0, top); y < Math.min(height - span, top + side); y += 2) {
      for (int x = Math.max(0, left); x < Math.min(width - span, left + side); x += 2) {
        int i = y * width + x;
        slopes
            .add((awayX[i + span] - awayX[i]) / span)
            .add((awayY[i + span * width] - awayY[i]) / span);
      }
    }
    double[] all = slopes.build().filter(Double::isFinite).toArray();
    if (all.length < LEAST_SLOPES) {
      return Double.NaN;
    }
    // Whole stripes make the slopes lumpy, which a mean evens out; the steps between blobs are cut
    // off.
    double middle = Statistics.median(all);
    double reach = 2.5 * (Statistics.quantile(all, 0.8) - Statistics.quantile(all, 0.3));
    return Arrays.stream(all)
        .filter(slope -> Math.abs(slope - middle) <= reach)
        .average()
        .orElse(middle);
  }

  private static boolean isClear(Decoding decoding, int sample) {
    int width = decoding.column().width();
    return decoding.confidence().at(sample % width, sample / width) >= LEAST_CONFIDENCE;
  }

  private static Point2 pixel(Decoding decoding, int sample) {
    int width = decoding.column().width();
    return new Point2(
        decoding.column().at(sample % width, sample / width),
        decoding.row().at(sample % width, sample / width));
  }

  private static Point2 place(int sample, int width) {
    return new Point2(sample % width, Math.floorDiv(sample, width));
  }
}

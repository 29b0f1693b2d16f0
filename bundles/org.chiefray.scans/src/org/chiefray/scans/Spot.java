package org.chiefray.scans;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.imaging.Header;

/**
 * A blob as the white frame shows it, before anything is decoded.
 *
 * @param outlineScanPx its convex outline, in order
 * @param areaSamples the area inside that
 */
public record Spot(List<Point2> outlineScanPx, double areaSamples) {
  /** Room around a blob for its blurred rim and for slip, as a share of its size and in samples. */
  private static final double MARGIN_SHARE = 0.06;

  private static final int MARGIN_SAMPLES = 5;

  /** Patches are binned until they hold no more than this for each frame, and for all together. */
  private static final double MOST_SAMPLES = 4e6;

  private static final double MOST_SAMPLES_OF_ALL = 1.3e8;
  private static final double MOST_FINE_SAMPLES_OF_ALL = 3.2e8;

  /** Blur spans several samples of a blob this wide, so its stripes gain nothing from more. */
  private static final double ENOUGH_BLOB_DIAMETER = 45;

  /** A window around each spot, all on one grid of bins. */
  public static List<Window> windows(List<Spot> spots, GreyImage scan) {
    return windows(spots, Header.of(scan), 1);
  }

  /** As above, with bins so wide that the patches of any number of frames take bounded memory. */
  public static List<Window> windows(List<Spot> spots, Header scan, int frames) {
    double diameter =
        2 * Math.sqrt(spots.stream().mapToDouble(Spot::areaSamples).average().orElse(0) / Math.PI);
    return windows(
        spots,
        scan,
        (int) (diameter / ENOUGH_BLOB_DIAMETER),
        Math.min(MOST_SAMPLES, MOST_SAMPLES_OF_ALL / frames));
  }

  /**
   * For merged blobs. Only their cores are read, so they are binned no more than memory demands.
   */
  public static List<Window> fineWindows(List<Spot> spots, Header scan, int frames) {
    return windows(spots, scan, 1, MOST_FINE_SAMPLES_OF_ALL / frames);
  }

  private static List<Window> windows(
      List<Spot> spots, Header scan, int leastBin, double mostSamples) {
    double samples =
        spots.stream()
            .map(spot -> spot.window(1, scan))
            .mapToDouble(window -> (double) window.width() * window.height())
            .sum();
    int bin = Math.max(leastBin, (int) Math.ceil(Math.sqrt(samples / mostSamples)));
    return spots.stream().map(spot -> spot.window(bin, scan)).toList();
  }

  private Window window(int bin, Header scan) {
    double margin = MARGIN_SHARE * Math.sqrt(areaSamples) + MARGIN_SAMPLES;
    DoubleSummaryStatistics xs = outlineScanPx.stream().mapToDouble(Point2::x).summaryStatistics();
    DoubleSummaryStatistics ys = outlineScanPx.stream().mapToDouble(Point2::y).summaryStatistics();
    int left = (int) Math.max(0, (xs.getMin() - margin) / bin);
    int top = (int) Math.max(0, (ys.getMin() - margin) / bin);
    int right = (int) Math.min(scan.width() / bin, Math.ceil((xs.getMax() + margin + 1) / bin));
    int bottom = (int) Math.min(scan.height() / bin, Math.ceil((ys.getMax() + margin + 1) / bin));
    return new Window(left * bin, top * bin, right - left, bottom - top, bin);
  }

  /** The middle of the box around the outline. */
  public Point2 middleScanPx() {
    DoubleSummaryStatistics xs = outlineScanPx.stream().mapToDouble(Point2::x).summaryStatistics();
    DoubleSummaryStatistics ys = outlineScanPx.stream().mapToDouble(Point2::y).summaryStatistics();
    return new Point2(xs.getMin() + xs.getMax(), ys.getMin() + ys.getMax()).times(0.5);
  }
}

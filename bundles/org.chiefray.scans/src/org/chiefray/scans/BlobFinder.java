package org.chiefray.scans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Statistics;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfInt;
import org.opencv.core.MatOfPoint;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Finds blobs without a set threshold. The level rises from just above the noise, and each region
 * is taken at the first level at which it is one convex shape. So dim blobs are caught early, and
 * bright ones once their halos have let go of each other.
 */
public final class BlobFinder {
  private static final int MOST_BLOBS = 10_000;
  private static final int LONGEST_SIDE = 2000;
  private static final double LEVEL_STEP = 1.35;
  private static final double LEAST_AREA = 12;

  /**
   * The deepest dent in a blob's outline, as a share of its radius. Two touching blobs have more.
   */
  private static final double MOST_DENT = 0.28;

  /** A blob's share of the scan; a larger region is stray light. */
  private static final double MOST_AREA_SHARE = 0.02;

  private final Window window;
  private final Mat light;
  private final Mat taken;
  private final List<Spot> spots = new ArrayList<>();

  private BlobFinder(Window window, Mat light, Mat taken) {
    this.window = window;
    this.light = light;
    this.taken = taken;
  }

  /** Looks at white minus black. */
  public static Survey survey(Floods floods, Progress progress) {
    OpenCv.load();
    Window window = floods.whole(LONGEST_SIDE);
    Mat light = new Mat(window.height(), window.width(), CvType.CV_32F);
    Mat taken = Mat.zeros(light.size(), CvType.CV_8U);
    try {
      float[] values = floods.difference(window).toArray();
      light.put(0, 0, values);
      Imgproc.GaussianBlur(light, light, new Size(5, 5), 0.8);
      light.get(0, 0, values);
      return new BlobFinder(window, light, taken).sweep(values, progress);
    } finally {
      light.release();
      taken.release();
    }
  }

  private Survey sweep(float[] values, Progress progress) {
    int stride = 1 + values.length / 100_000;
    int gap = 3 * window.width() + 3;
    int[] probes = IntStream.iterate(0, i -> i < values.length - gap, i -> i + stride).toArray();
    double[] levels = Arrays.stream(probes).mapToDouble(i -> values[i]).toArray();
    double background = Statistics.quantile(levels, 0.2);
    double peak = Statistics.quantile(levels, 0.997);
    double trough = Statistics.quantile(levels, 0.003);
    // The lower quartile of the steps comes from the dark between the blobs, however many there
    // are.
    double noise =
        2.2
            * Statistics.quantile(
                Arrays.stream(probes)
                    .mapToDouble(i -> Math.abs(values[i + gap] - values[i]))
                    .toArray(),
                0.25);
    if (!(peak > -trough)) {
      return new Survey(List.of(), 0, trough, noise);
    }
    double contrast = peak - background;
    double lowest = Math.max(7 * noise, Math.max(0.03 * contrast, 1e-4));
    for (double level = lowest; level < 0.7 * contrast; level *= LEVEL_STEP) {
      progress.checkCancelled();
      takeRegions(background + level, background);
    }
    List<Spot> blobs = ofTypicalSize();
    if (blobs.size() > MOST_BLOBS) {
      throw new ChiefrayException(
          "The white frame shows " + blobs.size() + " blobs, past the limit of " + MOST_BLOBS + ".",
          "Use masks with a wider pitch, or cover some of their holes.");
    }
    return new Survey(
        blobs,
        mergedShare(blobs, values, background + Math.max(lowest, 0.15 * contrast)),
        contrast,
        noise);
  }

  private void takeRegions(double level, double background) {
    Mat above = new Mat();
    Mat hierarchy = new Mat();
    Core.compare(light, new Scalar(level), above, Core.CMP_GT);
    Core.subtract(above, taken, above);
    List<MatOfPoint> contours = new ArrayList<>();
    Imgproc.findContours(
        above, contours, hierarchy, Imgproc.RETR_EXTERNAL, Imgproc.CHAIN_APPROX_SIMPLE);
    for (MatOfPoint contour : contours) {
      double area = Imgproc.contourArea(contour);
      if (area >= LEAST_AREA
          && area < MOST_AREA_SHARE * light.total()
          && standsOut(contour, level, background)) {
        takeIfConvex(contour, area);
      }
      contour.release();
    }
    above.release();
    hierarchy.release();
  }

  /** Where two blobs overlap their light adds, and the bright lens between them is convex too. */
  private boolean standsOut(MatOfPoint contour, double level, double background) {
    Mat box = light.submat(Imgproc.boundingRect(contour));
    double top = Core.minMaxLoc(box).maxVal;
    box.release();
    return top - background > 1.8 * (level - background);
  }

  private void takeIfConvex(MatOfPoint contour, double area) {
    MatOfInt corners = new MatOfInt();
    Imgproc.convexHull(contour, corners);
    Point[] points = contour.toArray();
    int[] hull = corners.toArray();
    corners.release();
    Arrays.sort(hull);
    if (deepestDent(points, hull) < 1 + MOST_DENT * Math.sqrt(area / Math.PI)) {
      Imgproc.drawContours(taken, List.of(contour), 0, new Scalar(255), Imgproc.FILLED);
      List<Point2> outline =
          Arrays.stream(hull)
              .mapToObj(i -> window.toScan(new Point2(points[i].x, points[i].y)))
              .toList();
      spots.add(new Spot(outline, area * window.bin() * window.bin()));
    }
  }

  private static double deepestDent(Point[] points, int[] hull) {
    double deepest = 0;
    for (int side = 0; side < hull.length; side++) {
      int end = hull[(side + 1) % hull.length];
      Point a = points[hull[side]];
      Point b = points[end];
      double length = Math.max(1, Math.hypot(b.x - a.x, b.y - a.y));
      for (int i = hull[side]; i != end; i = (i + 1) % points.length) {
        deepest =
            Math.max(
                deepest,
                Math.abs((b.x - a.x) * (points[i].y - a.y) - (b.y - a.y) * (points[i].x - a.x))
                    / length);
      }
    }
    return deepest;
  }

  /** Without dust, slivers and patches of stray light, in reading order. */
  private List<Spot> ofTypicalSize() {
    // Weighted by diameter, so that neither many specks nor one large leak set the standard.
    double[] diameters =
        spots.stream().mapToDouble(spot -> Math.sqrt(spot.areaSamples())).sorted().toArray();
    double rest = Arrays.stream(diameters).sum() / 2;
    int middle = 0;
    while (middle < diameters.length - 1 && rest > diameters[middle]) {
      rest -= diameters[middle++];
    }
    double typical = diameters.length == 0 ? 0 : diameters[middle] * diameters[middle];
    return spots.stream()
        .filter(spot -> spot.areaSamples() > typical / 8 && spot.areaSamples() < typical * 8)
        .sorted(
            Comparator.comparingDouble((Spot spot) -> spot.middleScanPx().y())
                .thenComparingDouble(spot -> spot.middleScanPx().x()))
        .toList();
  }

  private double mergedShare(List<Spot> blobs, float[] values, double level) {
    byte[] inBlob = new byte[values.length];
    taken.get(0, 0, inBlob);
    int lit = 0;
    int loose = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > level) {
        lit++;
        loose += inBlob[i] == 0 || blobs.isEmpty() ? 1 : 0;
      }
    }
    return loose / (double) Math.max(1, lit);
  }
}

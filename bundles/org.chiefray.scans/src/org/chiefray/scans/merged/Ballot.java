package org.chiefray.scans.merged;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Counts votes for blob centres on the panel, where the lattice is nearly even. */
final class Ballot {
  private static final int CELLS = 900;

  /** Votes are smoothed over this share of how far they typically travel. */
  private static final double BLUR_SHARE = 0.35;

  /** A peak counts if it has this share of a typical one's height. */
  private static final double LEAST_HEIGHT = 0.06;

  private Ballot() {}

  /** The places that many votes agree on, in projector pixels. */
  static List<Point2> peaksPx(List<Sawtooth.Vote> votes, Homography toPanel, PanelSize panel) {
    double cellPx = 1.2 * Math.max(panel.width(), panel.height()) / CELLS;
    Point2 cornerPx =
        new Point2(panel.width(), panel.height())
            .times(0.5)
            .minus(new Point2(CELLS, CELLS).times(cellPx / 2));
    float[] counts = new float[CELLS * CELLS];
    double[] travelsPx = new double[votes.size()];
    for (int i = 0; i < travelsPx.length; i++) {
      Point2 centrePx = toPanel.apply(votes.get(i).centrePatchPx());
      travelsPx[i] = centrePx.distanceTo(toPanel.apply(votes.get(i).fromPatchPx()));
      Point2 cell = centrePx.minus(cornerPx).times(1 / cellPx);
      if (Math.min(cell.x(), cell.y()) >= 0 && Math.max(cell.x(), cell.y()) < CELLS - 1) {
        counts[(int) (Math.round(cell.y()) * CELLS + Math.round(cell.x()))]++;
      }
    }
    double blurCells =
        Math.max(1, Math.min(CELLS / 30.0, BLUR_SHARE * Statistics.median(travelsPx) / cellPx));
    return peaks(counts, blurCells).stream()
        .map(i -> cornerPx.plus(new Point2(i % CELLS, Math.floorDiv(i, CELLS)).times(cellPx)))
        .toList();
  }

  private static List<Integer> peaks(float[] counts, double blurCells) {
    OpenCv.load();
    Mat map = new Mat(CELLS, CELLS, CvType.CV_32F);
    int side = 2 * (int) Math.ceil(3 * blurCells) + 1;
    Mat square = Mat.ones(side, side, CvType.CV_8U);
    float[] highest = new float[counts.length];
    map.put(0, 0, counts);
    Imgproc.GaussianBlur(map, map, new Size(0, 0), blurCells);
    map.get(0, 0, counts);
    Imgproc.dilate(map, map, square);
    map.get(0, 0, highest);
    map.release();
    square.release();
    int[] tops =
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] > 0 && counts[i] == highest[i])
            .toArray();
    // Weighted by height, since stray votes make many low peaks.
    double typical =
        Arrays.stream(tops).mapToDouble(i -> counts[i] * counts[i]).sum()
            / Arrays.stream(tops).mapToDouble(i -> counts[i]).sum();
    return Arrays.stream(tops).filter(i -> counts[i] > LEAST_HEIGHT * typical).boxed().toList();
  }
}

package org.chiefray.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Mats;
import org.chiefray.scans.lattice.Labelling;
import org.chiefray.scans.lattice.Pinhole;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.opencv.imgproc.Moments;

/** Finds the pinholes in a scan of a mask that lies on the glass. They may be bright or dark. */
public final class Dots {
  private static final int LEAST_HOLES = 36;
  private static final int MOST_HOLES = 20_000;
  private static final int LEAST_AREA = 3;

  /**
   * Shares of the strongest detail to try as a threshold, since dust and edges may outshine holes.
   */
  private static final double[] LEVELS = {0.4, 0.2, 0.1};

  private Dots() {}

  /**
   * Each hole's centre, in samples.
   *
   * @param pitchSamples roughly; it only sets the size of what counts as background
   * @param name what messages call the scan
   */
  public static List<Hole> find(
      GreyImage scan, double pitchSamples, String name, Progress progress) {
    Mat image = Mats.toMat(scan);
    Mat detail = new Mat();
    int side = 2 * (int) Math.max(3, Math.min(200, pitchSamples / 5)) + 1;
    Mat square = Mat.ones(side, side, CvType.CV_8U);
    try {
      Imgproc.GaussianBlur(image, image, new Size(5, 5), 0.8);
      for (int operation : new int[] {Imgproc.MORPH_TOPHAT, Imgproc.MORPH_BLACKHAT}) {
        Imgproc.morphologyEx(image, detail, operation, square);
        List<Hole> best = List.of();
        for (double level : LEVELS) {
          progress.checkCancelled();
          List<Hole> holes =
              lattice(centres(detail, level * Core.minMaxLoc(detail).maxVal, side), name, progress);
          if (holes.size() > best.size()) {
            best = holes;
          } else if (best.size() >= LEAST_HOLES) {
            break;
          }
        }
        if (best.size() >= LEAST_HOLES) {
          return best;
        }
      }
    } finally {
      List.of(image, detail, square).forEach(Mat::release);
    }
    throw new ChiefrayException(
        name + " shows no grid of at least " + LEAST_HOLES + " pinholes.",
        "Lay one mask flat on the glass, light it from behind, and scan it at 600 dpi or more.");
  }

  private static List<Point2> centres(Mat detail, double level, int side) {
    Mat above = new Mat();
    Mat hierarchy = new Mat();
    List<MatOfPoint> contours = new ArrayList<>();
    Core.compare(detail, new Scalar(level), above, Core.CMP_GT);
    Imgproc.findContours(
        above, contours, hierarchy, Imgproc.RETR_LIST, Imgproc.CHAIN_APPROX_SIMPLE);
    List<Rect> boxes =
        contours.stream()
            .map(Imgproc::boundingRect)
            .filter(
                box ->
                    box.area() >= LEAST_AREA
                        && Math.max(box.width, box.height)
                            < Math.min(side, 2.5 * Math.min(box.width, box.height)))
            .toList();
    contours.forEach(Mat::release);
    above.release();
    hierarchy.release();
    if (boxes.size() > MOST_HOLES) {
      return List.of();
    }
    return boxes.stream().flatMap(box -> centroid(detail, box).stream()).toList();
  }

  /** Empty for a dot that the scan's edge cuts. */
  private static Optional<Point2> centroid(Mat detail, Rect box) {
    int margin = 3 + Math.max(box.width, box.height) / 4;
    Rect around =
        new Rect(box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin);
    if (around.x < 0
        || around.y < 0
        || around.x + around.width > detail.cols()
        || around.y + around.height > detail.rows()) {
      return Optional.empty();
    }
    Mat patch = detail.submat(around);
    Mat light = new Mat();
    patch.convertTo(light, CvType.CV_32F);
    // Without the lowest tenth, noise and background do not pull towards the window's middle.
    Core.subtract(light, new Scalar(0.1 * Core.minMaxLoc(light).maxVal), light);
    Imgproc.threshold(light, light, 0, 0, Imgproc.THRESH_TOZERO);
    Moments moments = Imgproc.moments(light);
    patch.release();
    light.release();
    return Optional.of(
        new Point2(around.x + moments.m10 / moments.m00, around.y + moments.m01 / moments.m00));
  }

  private static List<Hole> lattice(List<Point2> centres, String name, Progress progress) {
    if (centres.size() < LEAST_HOLES) {
      return List.of();
    }
    List<Optional<Pinhole>> labels = Labelling.label(centres, progress);
    Map<Integer, List<Hole>> masks = new HashMap<>();
    for (int i = 0; i < centres.size(); i++) {
      Point2 centre = centres.get(i);
      labels
          .get(i)
          .ifPresent(
              label ->
                  masks
                      .computeIfAbsent(label.mask(), mask -> new ArrayList<>())
                      .add(new Hole(label.column(), label.row(), centre)));
    }
    List<List<Hole>> bySize =
        masks.values().stream().sorted(Comparator.comparingInt(holes -> -holes.size())).toList();
    if (bySize.size() > 1
        && bySize.get(1).size() > Math.max(LEAST_HOLES, bySize.get(0).size() / 2)) {
      throw new ChiefrayException(
          name + " shows more than one grid of pinholes.", "Scan each mask on its own.");
    }
    return bySize.isEmpty() ? List.of() : bySize.get(0);
  }
}

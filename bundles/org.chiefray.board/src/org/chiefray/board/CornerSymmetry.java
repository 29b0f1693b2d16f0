package org.chiefray.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Window;

/**
 * Measures a corner as the point about which the photograph is the same after a half turn. Blur,
 * gamma, clipping and white squares that swell all keep that symmetry, so none of them moves the
 * point. A slope in the lighting would, and is fitted along with it.
 */
final class CornerSymmetry {
  /** In squares. The outer squares of some boards are cut to a half. */
  private static final double REACH = 0.35;

  private static final double MOST_SQUARE_SAMPLES = 80;
  private static final double MOST_ASYMMETRY = 0.4;
  private static final double LEAST_MEASURED_SHARE = 0.7;
  private static final int MOST_STEPS = 20;

  /** The sign tells which diagonal is the bright one. */
  private record Measured(Corner corner, double sign) {}

  private final FloatImage image;
  private final Window window;
  private final RoughGrid grid;

  private CornerSymmetry(GreyImage photograph, RoughGrid grid) {
    this.grid = grid;
    double squarePx = Math.max(grid.across(1, 1).length(), grid.down(1, 1).length());
    int squares = Math.max(grid.size().columns(), grid.size().rows()) + 2;
    window =
        Crops.around(grid.photoPx(), squarePx, photograph, (int) (MOST_SQUARE_SAMPLES * squares));
    image = Crops.smoothed(photograph, window, 1);
  }

  /** Empty unless most corners are sound, and alternate as a checkerboard's do. */
  static Optional<Sighting> measure(GreyImage photograph, RoughGrid grid) {
    CornerSymmetry symmetry = new CornerSymmetry(photograph, grid);
    List<Measured> measured = new ArrayList<>();
    for (int row = 0; row < grid.size().rows(); row++) {
      for (int column = 0; column < grid.size().columns(); column++) {
        if (grid.isRegularAt(column, row)) {
          symmetry.measure(column, row).ifPresent(measured::add);
        }
      }
    }
    double usual = Math.signum(measured.stream().mapToDouble(Measured::sign).sum());
    List<Corner> corners =
        measured.stream().filter(one -> one.sign() == usual).map(Measured::corner).toList();
    if (corners.size() < LEAST_MEASURED_SHARE * grid.photoPx().size()) {
      return Optional.empty();
    }
    return Homography.fit(
            corners.stream().map(Corner::squares).toList(),
            corners.stream().map(Corner::photoPx).toList())
        .map(toPhoto -> new Sighting(grid.size(), corners, toPhoto));
  }

  private Optional<Measured> measure(int column, int row) {
    Point2 across = grid.across(column, row).times(REACH / window.bin());
    Point2 down = grid.down(column, row).times(REACH / window.bin());
    Point2 start = window.toPatch(grid.at(column, row));
    List<Point2> offsets = offsets(across, down, start);
    Point2 centre = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Optional<double[]> solved = equations(centre, offsets).solve();
      if (solved.isEmpty()) {
        return Optional.empty();
      }
      Point2 change = new Point2(solved.get()[0], solved.get()[1]);
      centre = centre.plus(change);
      if (change.length() < 1e-3) {
        break;
      }
    }
    if (!(centre.distanceTo(start) < Math.min(across.length(), down.length()))
        || !isSymmetric(centre, offsets)) {
      return Optional.empty();
    }
    double contrast =
        sum(centre, across.plus(down).times(0.7)) - sum(centre, across.minus(down).times(0.7));
    return Optional.of(
        new Measured(
            new Corner(column, row, window.toScan(centre)),
            Math.signum(contrast) * ((column + row) % 2 == 0 ? 1 : -1)));
  }

  /**
   * Half of an ellipse, a sample apart. Each offset stands for its opposite too, so both must be in
   * view.
   */
  private List<Point2> offsets(Point2 across, Point2 down, Point2 centre) {
    int stepsAcross = (int) Math.max(3, across.length());
    int stepsDown = (int) Math.max(3, down.length());
    double roomX = Math.min(centre.x(), image.width() - 1 - centre.x()) - 2;
    double roomY = Math.min(centre.y(), image.height() - 1 - centre.y()) - 2;
    List<Point2> offsets = new ArrayList<>();
    for (int j = 0; j < stepsDown; j++) {
      for (int i = -stepsAcross; i < stepsAcross; i++) {
        double a = (i + 0.5) / stepsAcross;
        double b = (j + 0.5) / stepsDown;
        Point2 offset = across.times(a).plus(down.times(b));
        if (a * a + b * b <= 1 && Math.abs(offset.x()) < roomX && Math.abs(offset.y()) < roomY) {
          offsets.add(offset);
        }
      }
    }
    return offsets;
  }

  /** The unknowns are the centre's move, and the lighting's slope. */
  private NormalEquations equations(Point2 centre, List<Point2> offsets) {
    NormalEquations equations = new NormalEquations(4);
    Point2 right = centre.plus(new Point2(0.5, 0));
    Point2 left = centre.minus(new Point2(0.5, 0));
    Point2 below = centre.plus(new Point2(0, 0.5));
    Point2 above = centre.minus(new Point2(0, 0.5));
    for (Point2 offset : offsets) {
      double light = sum(centre, offset);
      double[] terms = {
        difference(right, offset) - difference(left, offset),
        difference(below, offset) - difference(above, offset),
        light * offset.x(),
        light * offset.y()
      };
      equations.add(terms, -difference(centre, offset), 1);
    }
    return equations;
  }

  /** A finger, a glint or the edge of the light spoils a corner. */
  private boolean isSymmetric(Point2 centre, List<Point2> offsets) {
    double mean = offsets.stream().mapToDouble(offset -> sum(centre, offset)).average().orElse(0);
    double even =
        Statistics.rms(
            offsets.stream().mapToDouble(offset -> sum(centre, offset) - mean).toArray());
    double odd =
        Statistics.rms(
            offsets.stream().mapToDouble(offset -> difference(centre, offset)).toArray());
    return odd < MOST_ASYMMETRY * even;
  }

  private double sum(Point2 centre, Point2 offset) {
    return at(centre, offset, 1) + at(centre, offset, -1);
  }

  private double difference(Point2 centre, Point2 offset) {
    return at(centre, offset, 1) - at(centre, offset, -1);
  }

  private double at(Point2 centre, Point2 offset, int side) {
    return image.interpolated(centre.x() + side * offset.x(), centre.y() + side * offset.y());
  }
}

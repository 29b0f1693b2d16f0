package org.chiefray.workflow.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.board.Corner;
import org.chiefray.board.DotFinder;
import org.chiefray.board.LitBoard;
import org.chiefray.files.Grid;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.PoseFromPoints;
import org.chiefray.geometry.Statistics;
import org.chiefray.imaging.Frame;
import org.chiefray.scans.Floods;
import org.chiefray.workflow.board.FloodOrder;
import org.chiefray.workflow.board.PoseFrames;
import org.chiefray.workflow.board.PoseReading;

/**
 * The paper's dot test on one pose of a board. Each calibration gets its pose from four corners,
 * and aims a dot at every other one. The Gray codes' photographs already show where each pixel
 * lands, so photographing the dots is a second, independent way to the same misses.
 */
public final class DotTest {
  private static final double RADIUS_SQUARES = 0.2;
  private static final double CORNER_ACCURACY_PX = 0.05;
  private static final int LEAST_DOTS = 5;

  /** Dots and codes agree to this many projector pixels unless something has moved. */
  private static final double AGREEMENT_PX = 0.5;

  /** A calibration under test. */
  public record Entrant(String name, Intrinsics lens) {}

  private final Board board;
  private final PoseFrames pose;
  private final PoseReading reading;
  private final LitBoard lit;
  private final List<Entrant> entrants;
  private final List<Corner> anchors;
  private final List<Function<Corner, Point2>> aims;
  private final List<Corner> corners;
  private final Progress progress;

  /** Reads the pose's photographs, and aims the dots. */
  public DotTest(
      Board board, PoseFrames pose, Anchors choice, List<Entrant> entrants, Progress progress) {
    this.board = board;
    this.pose = pose;
    this.entrants = List.copyOf(entrants);
    this.progress = progress;
    reading = PoseReading.of(pose, board.corners(), progress);
    lit = reading.lit();
    anchors = choice.of(lit);
    aims = entrants.stream().map(this::aim).toList();
    corners =
        lit.corners().stream()
            .filter(
                corner ->
                    !anchors.contains(corner)
                        && aims.stream().allMatch(aim -> isOnPanel(aim.apply(corner))))
            .toList();
    if (corners.size() < LEAST_DOTS) {
      throw new ChiefrayException(
          "Only " + corners.size() + " dots would be on the panel.",
          "Move the board into the projected picture.");
    }
  }

  public PanelSize panel() {
    return pose.coding().sequence().panel();
  }

  /** The picture to project for one calibration. */
  public Dots dots(int entrant) {
    Point2 middle = Statistics.centroid(corners.stream().map(Corner::squares).toList());
    double squarePx =
        Math.min(
            pixelAt(middle).distanceTo(pixelAt(middle.plus(new Point2(1, 0)))),
            pixelAt(middle).distanceTo(pixelAt(middle.plus(new Point2(0, 1)))));
    return new Dots(
        corners.stream().map(aims.get(entrant)).toList(), RADIUS_SQUARES * squarePx, panel());
  }

  /** The misses as the Gray codes' photographs give them. */
  public Evaluation byCodes() {
    List<Misses> misses =
        IntStream.range(0, entrants.size())
            .mapToObj(i -> misses(i, corners, corner -> lit.photoPx(aims.get(i).apply(corner))))
            .toList();
    return new Evaluation(anchors, corners, misses, false, warnings());
  }

  /**
   * The misses in a photograph of each calibration's {@link #dots}, with nothing moved since the
   * codes.
   */
  public Evaluation byPhotographs(List<Frame> photographs) {
    Floods floods = FloodOrder.of(pose.frames(), pose.coding().sequence(), progress).floods();
    List<String> warnings = new ArrayList<>(warnings());
    List<Map<Corner, Point2>> found =
        IntStream.range(0, entrants.size())
            .mapToObj(i -> findDots(i, photographs.get(i), floods, warnings))
            .toList();
    List<Corner> shared =
        corners.stream()
            .filter(corner -> found.stream().allMatch(dots -> dots.containsKey(corner)))
            .toList();
    if (shared.size() < corners.size()) {
      warnings.add(
          (corners.size() - shared.size())
              + " of "
              + corners.size()
              + " dots were not found, and are left out.");
    }
    List<Misses> misses =
        IntStream.range(0, entrants.size())
            .mapToObj(
                i ->
                    misses(
                        i, shared, corner -> found.get(i).getOrDefault(corner, corner.photoPx())))
            .toList();
    return new Evaluation(anchors, shared, misses, true, warnings);
  }

  private Map<Corner, Point2> findDots(
      int entrant, Frame photograph, Floods floods, List<String> warnings) {
    GreyImage image = photograph.read();
    String advice =
        "Photograph the dots of "
            + entrants.get(entrant).name()
            + " with the Gray codes' camera settings, and move nothing in between.";
    if (!new Grid(image.width(), image.height()).equals(reading.photoSize())) {
      throw new ChiefrayException(
          photograph.name()
              + " has "
              + image.width()
              + "x"
              + image.height()
              + " pixels, and the Gray codes' photographs "
              + reading.photoSize()
              + ".",
          advice);
    }
    DotFinder finder = new DotFinder(image, floods.white(), floods.black());
    double radiusPx = dots(entrant).radiusPx();
    Map<Corner, Point2> found = new LinkedHashMap<>();
    for (Corner corner : corners) {
      Point2 aimedPx = aims.get(entrant).apply(corner);
      Point2 expected = lit.photoPx(aimedPx);
      double across = expected.distanceTo(lit.photoPx(aimedPx.plus(new Point2(radiusPx, 0))));
      double down = expected.distanceTo(lit.photoPx(aimedPx.plus(new Point2(0, radiusPx))));
      finder.near(expected, Math.sqrt(across * down)).ifPresent(dot -> found.put(corner, dot));
    }
    if (found.size() < 0.8 * corners.size()) {
      throw new ChiefrayException(
          photograph.name()
              + " shows only "
              + found.size()
              + " of the "
              + corners.size()
              + " dots where they were aimed.",
          advice);
    }
    double apartPx =
        Statistics.rms(
            found.entrySet().stream()
                .mapToDouble(
                    dot ->
                        lit.projectorPx(dot.getValue())
                            .distanceTo(aims.get(entrant).apply(dot.getKey())))
                .toArray());
    if (apartPx > AGREEMENT_PX) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The dots in %s lie %.1f px from where the Gray codes put them. %s",
              photograph.name(),
              apartPx,
              advice));
    }
    return found;
  }

  private Misses misses(int entrant, List<Corner> at, Function<Corner, Point2> dotPhotoPx) {
    Homography toSquares = lit.sighting().toPhoto().inverse();
    return new Misses(
        entrants.get(entrant).name(),
        at.stream()
            .map(
                corner ->
                    board.toMm(
                        toSquares
                            .apply(dotPhotoPx.apply(corner))
                            .minus(toSquares.apply(corner.photoPx()))))
            .toList());
  }

  /**
   * Four points of a plane fit two poses. All corners together only say which of the two is meant.
   */
  private Function<Corner, Point2> aim(Entrant entrant) {
    Pose rough;
    try {
      rough =
          PoseFromPoints.fit(
                  entrant.lens(),
                  placesMm(lit.corners()),
                  pixels(lit.corners()),
                  CORNER_ACCURACY_PX)
              .pose();
    } catch (ChiefrayException noPose) {
      throw new ChiefrayException(
          "With " + entrant.name() + ", the board has no clear pose. " + noPose.problem(),
          "Check that it is this projector's calibration, and tilt the board by 20 degrees or more.",
          noPose);
    }
    Pose fromFour =
        PoseFromPoints.nearest(entrant.lens(), placesMm(anchors), pixels(anchors), rough)
            .orElseThrow(
                () ->
                    new ChiefrayException(
                        "With " + entrant.name() + ", the four corners fix no pose.",
                        "Use --anchors outer."));
    return corner -> entrant.lens().project(fromFour.apply(board.toMm(corner.squares())));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(reading.notes());
    if (!reading.shows(board.corners())) {
      warnings.add(
          "A block of "
              + lit.sighting().size()
              + " corners was found and used, not the "
              + board.corners()
              + " of --board.");
    }
    return warnings;
  }

  private List<Point3> placesMm(List<Corner> some) {
    return some.stream()
        .map(corner -> board.toMm(corner.squares()))
        .map(mm -> new Point3(mm.x(), mm.y(), 0))
        .toList();
  }

  private List<Point2> pixels(List<Corner> some) {
    return some.stream().map(Corner::photoPx).map(lit::projectorPx).toList();
  }

  private Point2 pixelAt(Point2 squares) {
    return lit.projectorPx(lit.sighting().toPhoto().apply(squares));
  }

  private boolean isOnPanel(Point2 pixel) {
    return pixel.x() >= 0
        && pixel.y() >= 0
        && pixel.x() <= panel().width() - 1
        && pixel.y() <= panel().height() - 1;
  }
}

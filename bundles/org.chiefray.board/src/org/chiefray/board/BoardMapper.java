package org.chiefray.board;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Axis;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Crossing;
import org.chiefray.api.Decoding;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;

/** Fits one map from photograph to panel over a whole board, and checks it against the codes. */
public final class BoardMapper {
  /** In squares beyond the inner corners: still on the board, whatever lies behind it. */
  private static final double MARGIN = 0.7;

  private static final int PROBES = 6000;
  private static final int MOST_CROSSINGS_PER_FRAME = 5000;
  private static final int LEAST_EDGES = 6;
  private static final int LEAST_CORNERS = 9;
  private static final double LEAST_AGREEMENT = 0.7;

  private final BoardPatch patch;
  private final Decoding decoding;
  private final Sighting sighting;
  private final Homography toSquares;

  private BoardMapper(BoardPatch patch, Decoding decoding, Sighting sighting) {
    this.patch = patch;
    this.decoding = decoding;
    this.sighting = sighting;
    toSquares = sighting.toPhoto().inverse();
  }

  /**
   * The board under the projector's light.
   *
   * @throws ChiefrayException if the stripes on it cannot be read, or fit no smooth map
   */
  public static LitBoard map(BoardPatch patch, Decoding decoding, Sighting sighting) {
    return new BoardMapper(patch, decoding, sighting).map();
  }

  private LitBoard map() {
    List<Crossing> crossings = crossings();
    List<Point2> probes = probes();
    double[] columns = edgesPx(crossings, Axis.COLUMN);
    double[] rows = edgesPx(crossings, Axis.ROW);
    int edges = Math.min(columns.length, rows.length);
    if (edges < LEAST_EDGES || probes.size() < PROBES / 100) {
      throw new ChiefrayException(
          "Too few stripes can be read on the board.",
          "Put it in the projector's light, focus projector and camera, and dim the room.");
    }
    double stripePx = Math.max(usualGap(columns), usualGap(rows));
    SmoothMap flat =
        new SmoothMap(
            flatMap(probes).orElseThrow(BoardMapper::scrambled), Homography.normalising(probes));
    // No lens bends a board by a tenth of its size, so an edge that far off has a misread coarse
    // bit.
    double grossPx =
        stripePx
            + 0.1
                * flat.apply(new Point2(0, 0))
                    .distanceTo(flat.apply(new Point2(patch.width(), patch.height())));
    StripeFit fit =
        StripeFit.of(
                flat,
                crossings.stream().filter(one -> Math.abs(flat.miss(one)) < grossPx).toList(),
                edges)
            .orElseThrow(BoardMapper::scrambled);
    double tolerancePx =
        2 + stripePx + 1.5 * Math.sqrt(Math.abs(fit.map().areaScale(Statistics.centroid(probes))));
    Predicate<Point2> agrees =
        place -> decoded(place).distanceTo(fit.map().apply(place)) < tolerancePx;
    if (probes.stream().filter(agrees).count() < LEAST_AGREEMENT * probes.size()
        || !(fit.scatterPx() < tolerancePx / 3)) {
      throw scrambled();
    }
    List<Corner> lit =
        sighting.corners().stream().filter(corner -> isSurrounded(corner, agrees)).toList();
    if (lit.size() < LEAST_CORNERS) {
      throw new ChiefrayException(
          "Only " + lit.size() + " corners are in the projector's light.",
          "Move the board into the projected picture.");
    }
    return new LitBoard(sighting, lit, patch.window(), fit.map(), fit.scatterPx(), stripePx);
  }

  private static ChiefrayException scrambled() {
    return new ChiefrayException(
        "The codes on the board do not form one smooth picture.",
        "Check that the photographs are in the patterns' order, that --projector is right, and that nothing moved.");
  }

  /** Those on the board, thinned so that the finest stripes do not outvote the rest. */
  private List<Crossing> crossings() {
    Map<Integer, Long> counts =
        decoding.crossings().stream()
            .collect(Collectors.groupingBy(Crossing::frame, Collectors.counting()));
    SplittableRandom random = new SplittableRandom(1);
    return decoding.crossings().stream()
        .filter(
            one -> random.nextLong(counts.getOrDefault(one.frame(), 1L)) < MOST_CROSSINGS_PER_FRAME)
        .filter(one -> isOnBoard(one.patchPx()))
        .map(
            one ->
                new Crossing(
                    one.patchPx(),
                    one.axis(),
                    one.projectorPx(),
                    one.weight() * patch.trust(one),
                    one.frame()))
        .toList();
  }

  /**
   * Samples with a clear code, on the squares of the colour that shows stripes best. On the ink,
   * glare can outshine them.
   */
  private List<Point2> probes() {
    SplittableRandom random = new SplittableRandom(1);
    Map<Boolean, List<Point2>> byColour =
        Stream.generate(
                () -> new Point2(random.nextInt(patch.width()), random.nextInt(patch.height())))
            .limit(PROBES)
            .filter(
                place ->
                    isOnBoard(place)
                        && decoding.confidence().at((int) place.x(), (int) place.y()) > 0.3)
            .collect(
                Collectors.partitioningBy(
                    place ->
                        (Math.floor(squares(place).x()) + Math.floor(squares(place).y())) % 2
                            == 0));
    return Collections.max(
        byColour.values(),
        Comparator.comparingDouble(places -> places.stream().mapToDouble(patch::swing).sum()));
  }

  private Optional<Homography> flatMap(List<Point2> probes) {
    MatOfPoint2f from = CvPoints.of(probes);
    MatOfPoint2f to = CvPoints.of(probes.stream().map(this::decoded).toList());
    Mat found = Calib3d.findHomography(from, to, Calib3d.LMEDS);
    try {
      return found.empty() ? Optional.empty() : Optional.of(Homography.of(CvPoints.values(found)));
    } finally {
      List.of(from, to, found).forEach(Mat::release);
    }
  }

  /**
   * The map is not trusted beyond the light: two opposite squares at the corner must bear it out.
   */
  private boolean isSurrounded(Corner corner, Predicate<Point2> agrees) {
    Point2 rough = sighting.toPhoto().apply(corner.squares());
    Predicate<Point2> borneOut =
        diagonal ->
            DoubleStream.of(0.25, 0.35, 0.45)
                .mapToObj(
                    reach -> sighting.toPhoto().apply(corner.squares().plus(diagonal.times(reach))))
                .map(place -> patch.window().toPatch(place.minus(rough).plus(corner.photoPx())))
                .anyMatch(agrees);
    return Stream.of(new Point2(1, 1), new Point2(1, -1))
        .anyMatch(diagonal -> borneOut.test(diagonal) && borneOut.test(diagonal.times(-1)));
  }

  private boolean isOnBoard(Point2 patchPx) {
    return sighting.holds(squares(patchPx), MARGIN);
  }

  private Point2 squares(Point2 patchPx) {
    return toSquares.apply(patch.window().toScan(patchPx));
  }

  private Point2 decoded(Point2 patchPx) {
    int x = (int) Math.max(0, Math.min(patch.width() - 1, Math.round(patchPx.x())));
    int y = (int) Math.max(0, Math.min(patch.height() - 1, Math.round(patchPx.y())));
    return new Point2(decoding.column().at(x, y), decoding.row().at(x, y));
  }

  /** The whole pixels at which an axis has several crossings; a lone one may be noise. */
  private static double[] edgesPx(List<Crossing> crossings, Axis axis) {
    Map<Double, Long> counts =
        crossings.stream()
            .filter(one -> one.axis() == axis)
            .collect(
                Collectors.groupingBy(one -> Math.floor(one.projectorPx()), Collectors.counting()));
    return counts.entrySet().stream()
        .filter(edge -> edge.getValue() >= 5)
        .mapToDouble(Map.Entry::getKey)
        .sorted()
        .toArray();
  }

  private static double usualGap(double[] edgesPx) {
    return Statistics.median(
        IntStream.range(1, edgesPx.length).mapToDouble(i -> edgesPx[i] - edgesPx[i - 1]).toArray());
  }
}

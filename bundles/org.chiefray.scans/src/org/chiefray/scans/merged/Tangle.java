package org.chiefray.scans.merged;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Circle;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Parallel;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Window;

/**
 * Blobs that may overlap, each with its whole outline.
 *
 * @param beyondEdge those whose centres are off the scan or the panel, which only get in the
 *     others' way
 * @param crowding the diameter of the larger blobs over the distance between neighbours
 * @param gain the sawtooth's slope; with a far focus, the masks' distance over the gap behind them
 */
public record Tangle(List<Spot> spots, List<Spot> beyondEdge, double crowding, double gain) {
  /** An outline lies this far outside the rim, to hold its blur and the search's own error. */
  private static final double GROWTH = 1.07;

  private static final int CORNERS = 32;
  private static final int NEIGHBOURS = 7;
  private static final int LEAST_BLOBS = 12;
  private static final int MOST_BLOBS = 5000;

  /** Copies the lists. */
  public Tangle {
    spots = List.copyOf(spots);
    beyondEdge = List.copyOf(beyondEdge);
  }

  /** From one decoded window over all the light. Empty if no blobs can be told apart. */
  public static Optional<Tangle> of(
      Decoding decoding, FloatImage white, Window window, PanelSize panel, Progress progress) {
    return Sawtooth.of(decoding)
        .flatMap(
            sawtooth -> {
              List<Sawtooth.Vote> votes = sawtooth.votes();
              List<Point2> peaksPx =
                  votes.isEmpty() ? List.of() : Ballot.peaksPx(votes, sawtooth.toPanel(), panel);
              if (peaksPx.size() < LEAST_BLOBS || peaksPx.size() > MOST_BLOBS) {
                return Optional.empty();
              }
              List<List<Integer>> nearest =
                  peaksPx.stream()
                      .map(
                          peak ->
                              IntStream.range(0, peaksPx.size())
                                  .boxed()
                                  .sorted(
                                      Comparator.comparingDouble(
                                          i -> peaksPx.get(i).distanceTo(peak)))
                                  .limit(NEIGHBOURS)
                                  .toList())
                      .toList();
              double spacingPx =
                  Statistics.median(
                      nearest.stream()
                          .mapToDouble(
                              near -> peaksPx.get(near.get(0)).distanceTo(peaksPx.get(near.get(2))))
                          .toArray());
              Homography toPatch = sawtooth.toPanel().inverse();
              List<RimSearch> rims =
                  Parallel.map(
                      "Separating blobs",
                      peaksPx.size(),
                      progress,
                      i -> new RimSearch(white, toPatch, peaksPx.get(i), spacingPx));
              List<Circle> circlesPx =
                  nearest.stream()
                      .map(near -> circlePx(near.stream().map(rims::get).toList()))
                      .toList();
              Function<Boolean, List<Spot>> spots =
                  inside ->
                      circlesPx.stream()
                          .filter(
                              circle ->
                                  inside
                                      == (isInside(
                                              toPatch.apply(circle.centre()),
                                              window.width(),
                                              window.height())
                                          && isInside(
                                              circle.centre(), panel.width(), panel.height())))
                          .map(circle -> spot(circle, toPatch, window))
                          .toList();
              return Optional.of(
                  new Tangle(
                      spots.apply(true),
                      spots.apply(false),
                      2
                          * Statistics.quantile(
                              circlesPx.stream().mapToDouble(Circle::radius).toArray(), 0.9)
                          / spacingPx,
                      Statistics.median(
                          votes.stream().mapToDouble(Sawtooth.Vote::gain).toArray())));
            });
  }

  /**
   * The first blob's circle. Its neighbours have nearly its radius, and keep a cut blob from
   * guessing.
   */
  private static Circle circlePx(List<RimSearch> near) {
    int shared =
        best(
            RimSearch.LEAST_RADIUS + 1,
            RimSearch.MOST_RADIUS - 1,
            radius -> near.stream().mapToDouble(rim -> rim.score(radius)).sum());
    return near.get(0).circlePx(best(shared - 1, shared + 1, near.get(0)::score));
  }

  private static int best(int from, int to, IntToDoubleFunction score) {
    return IntStream.rangeClosed(from, to)
        .boxed()
        .max(Comparator.comparingDouble(score::applyAsDouble))
        .orElseThrow();
  }

  private static boolean isInside(Point2 point, int width, int height) {
    return point.x() >= 0 && point.y() >= 0 && point.x() < width && point.y() < height;
  }

  private static Spot spot(Circle circlePx, Homography toPatch, Window window) {
    List<Point2> outline =
        IntStream.range(0, CORNERS)
            .mapToObj(
                i ->
                    new Point2(
                        Math.cos(2 * Math.PI * i / CORNERS), Math.sin(2 * Math.PI * i / CORNERS)))
            .map(
                direction ->
                    window.toScan(
                        toPatch.apply(
                            circlePx.centre().plus(direction.times(GROWTH * circlePx.radius())))))
            .toList();
    return new Spot(outline, Math.PI * Math.pow(new ConvexOutline(outline).radius(), 2));
  }

  /** The outlines, in scan samples, of the other blobs that may reach into one. */
  public List<ConvexOutline> around(Spot spot) {
    Point2 middle = spot.middleScanPx();
    double reach =
        2.2 * spot.outlineScanPx().stream().mapToDouble(middle::distanceTo).max().orElse(0);
    return Stream.concat(spots.stream(), beyondEdge.stream())
        .filter(other -> !other.equals(spot) && other.middleScanPx().distanceTo(middle) < reach)
        .map(other -> new ConvexOutline(other.outlineScanPx()))
        .toList();
  }
}

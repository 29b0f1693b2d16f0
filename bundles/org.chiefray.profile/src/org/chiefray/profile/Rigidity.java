package org.chiefray.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.Statistics;

/**
 * A mask is the same shape in both its scans, so what differs is the scanner's. The parameters are
 * its stretch and shear; a square and a cubic term along one axis, if it is uneven; and each mask's
 * turn and shift.
 */
final class Rigidity implements LeastSquares {
  private static final int PER_MASK = 3;
  private static final List<Point2> AXES = List.of(new Point2(1, 0), new Point2(0, 1));

  /** Keeps the powers near one. */
  private static final double REACH_MM = 50;

  private final List<TurnedPair> pairs;
  private final Optional<Point2> unevenAxis;
  private final Point2 middleMm;

  Rigidity(List<TurnedPair> pairs, Optional<Point2> unevenAxis) {
    this.pairs = pairs;
    this.unevenAxis = unevenAxis;
    middleMm =
        Statistics.centroid(
            pairs.stream().flatMap(pair -> pair.first().stream()).map(Hole::mm).toList());
  }

  double[] start() {
    double[] parameters = new double[scannerTerms() + PER_MASK * pairs.size()];
    for (int mask = 0; mask < pairs.size(); mask++) {
      Similarity move =
          Similarity.fit(
              pairs.get(mask).secondMm(), pairs.get(mask).first().stream().map(Hole::mm).toList());
      System.arraycopy(
          new double[] {move.angleRad(), move.shift().x(), move.shift().y()},
          0,
          parameters,
          scannerTerms() + PER_MASK * mask,
          PER_MASK);
    }
    return parameters;
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    double[] gradient = new double[parameters.length];
    for (int mask = 0; mask < pairs.size(); mask++) {
      int first = scannerTerms() + PER_MASK * mask;
      Point2 turn = turn(parameters, mask);
      TurnedPair pair = pairs.get(mask);
      for (int i = 0; i < pair.first().size(); i++) {
        Point2 missMm = missMm(parameters, mask, i);
        List<Point2> inFirst = shapes(pair.first().get(i).mm());
        List<Point2> inSecond = shapes(pair.secondMm().get(i));
        Point2 turned = Similarity.times(turn, corrected(pair.secondMm().get(i), parameters));
        for (Point2 axis : AXES) {
          Arrays.fill(gradient, 0);
          for (int k = 0; k < inFirst.size(); k++) {
            gradient[k] =
                along(axis, Similarity.times(turn, inSecond.get(k)).minus(inFirst.get(k)));
          }
          gradient[first] = along(axis, new Point2(-turned.y(), turned.x()));
          gradient[first + 1] = axis.x();
          gradient[first + 2] = axis.y();
          rows.add(along(axis, missMm), gradient);
        }
      }
    }
  }

  /** A hole's place in the second scan, carried onto the first, minus its place there. */
  Point2 missMm(double[] parameters, int mask, int hole) {
    int first = scannerTerms() + PER_MASK * mask;
    return Similarity.times(
            turn(parameters, mask), corrected(pairs.get(mask).secondMm().get(hole), parameters))
        .plus(new Point2(parameters[first + 1], parameters[first + 2]))
        .minus(corrected(pairs.get(mask).first().get(hole).mm(), parameters));
  }

  /** Each hole's true place, as the mean of both scans. */
  List<Hole> places(double[] parameters, int mask) {
    List<Hole> holes = pairs.get(mask).first();
    return IntStream.range(0, holes.size())
        .mapToObj(
            i ->
                holes
                    .get(i)
                    .with(
                        corrected(holes.get(i).mm(), parameters)
                            .plus(missMm(parameters, mask, i).times(0.5))))
        .toList();
  }

  /** The largest departure of the scale, within the reach, from that in the middle. */
  double unevenness(double[] parameters) {
    return unevenAxis.isEmpty()
        ? 0
        : (2 * Math.abs(parameters[2]) + 3 * Math.abs(parameters[3])) / REACH_MM;
  }

  private Point2 turn(double[] parameters, int mask) {
    double angleRad = parameters[scannerTerms() + PER_MASK * mask];
    return new Point2(Math.cos(angleRad), Math.sin(angleRad));
  }

  private Point2 corrected(Point2 scannedMm, double[] parameters) {
    List<Point2> shapes = shapes(scannedMm);
    Point2 place = scannedMm;
    for (int k = 0; k < shapes.size(); k++) {
      place = place.plus(shapes.get(k).times(parameters[k]));
    }
    return place;
  }

  private List<Point2> shapes(Point2 scannedMm) {
    Point2 offset = scannedMm.minus(middleMm);
    List<Point2> shapes =
        new ArrayList<>(List.of(new Point2(0, offset.y()), new Point2(offset.y(), 0)));
    unevenAxis.ifPresent(
        axis ->
            IntStream.of(2, 3)
                .forEach(
                    power ->
                        shapes.add(axis.times(Math.pow(along(axis, offset) / REACH_MM, power)))));
    return shapes;
  }

  private int scannerTerms() {
    return unevenAxis.isPresent() ? 4 : 2;
  }

  private static double along(Point2 axis, Point2 offset) {
    return axis.x() * offset.x() + axis.y() * offset.y();
  }
}

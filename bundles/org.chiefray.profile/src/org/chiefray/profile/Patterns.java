package org.chiefray.profile;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.Statistics;

/** The part of a mask's errors that differs from hole to hole, and so tells masks apart. */
final class Patterns {
  /** A cubic has ten terms, and must leave most of the pattern alone. */
  private static final int LEAST_FOR_CUBIC = 40;

  private Patterns() {}

  /** What is left of the holes' points once a smooth function of column and row is taken away. */
  static List<Hole> of(List<Hole> holes) {
    return rest(holes, holes.size() < LEAST_FOR_CUBIC ? 1 : 3);
  }

  /** What is left once a polynomial of some degree is taken away. */
  static List<Hole> rest(List<Hole> holes, int degree) {
    Homography centre =
        Homography.normalising(holes.stream().map(hole -> hole.nominalMm(1)).toList());
    List<double[]> terms =
        holes.stream().map(hole -> terms(centre.apply(hole.nominalMm(1)), degree)).toList();
    double[] xs = rest(terms, holes.stream().mapToDouble(hole -> hole.mm().x()).toArray());
    double[] ys = rest(terms, holes.stream().mapToDouble(hole -> hole.mm().y()).toArray());
    return IntStream.range(0, holes.size())
        .mapToObj(i -> holes.get(i).with(new Point2(xs[i], ys[i])))
        .toList();
  }

  /** The root mean square along one axis. */
  static double sizeMm(List<Hole> errors) {
    return Statistics.rms(errors.stream().mapToDouble(hole -> hole.mm().length()).toArray())
        / Math.sqrt(2);
  }

  private static double[] terms(Point2 at, int degree) {
    return IntStream.rangeClosed(0, degree)
        .boxed()
        .flatMapToDouble(
            i ->
                IntStream.rangeClosed(0, degree - i)
                    .mapToDouble(j -> Math.pow(at.x(), i) * Math.pow(at.y(), j)))
        .toArray();
  }

  private static double[] rest(List<double[]> terms, double[] values) {
    NormalEquations equations = new NormalEquations(terms.get(0).length);
    for (int i = 0; i < values.length; i++) {
      equations.add(terms.get(i), values[i], 1);
    }
    // Three rows cannot fix a cubic; the damping leaves such a term out.
    double[] fit = equations.solveDamped(1e-12).orElseGet(() -> new double[terms.get(0).length]);
    return IntStream.range(0, values.length)
        .mapToDouble(
            i ->
                values[i]
                    - IntStream.range(0, fit.length)
                        .mapToDouble(k -> fit[k] * terms.get(i)[k])
                        .sum())
        .toArray();
  }
}

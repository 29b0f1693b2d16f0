package org.chiefray.trust;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.geometry.NormalEquations;

/**
 * One residual of a fit, and its derivatives by the unknowns that it depends on.
 *
 * @param observation an index into the problem's used observations
 */
record Row(int observation, Kind kind, Axis axis, double missPx, int[] unknowns, double[] slopes) {
  /** Residuals of one kind share a cause, and so a weight. */
  enum Kind {
    /** Moves with a pinhole, or with a point of a board. */
    POINT,
    /** Measured on the surface alone. */
    SURFACE,
    /** Rests on a blob's rim, which may be biased. */
    RIM
  }

  /**
   * Keeps the derivatives that are not zero.
   *
   * @param shared the lists of unknowns so far; a million rows have only a few different ones
   */
  static Row of(
      int observation,
      Kind kind,
      Axis axis,
      double missPx,
      double[] gradient,
      Map<IntBuffer, int[]> shared) {
    int[] unknowns = IntStream.range(0, gradient.length).filter(i -> gradient[i] != 0).toArray();
    return new Row(
        observation,
        kind,
        axis,
        missPx,
        shared.computeIfAbsent(IntBuffer.wrap(unknowns), IntBuffer::array),
        Arrays.stream(unknowns).mapToDouble(i -> gradient[i]).toArray());
  }

  /** The miss once the unknowns have changed by a step. */
  double missAfter(double[] step) {
    return missPx + change(step);
  }

  /** The row's derivatives times a step. */
  double change(double[] step) {
    double change = 0;
    for (int i = 0; i < unknowns.length; i++) {
      change += slopes[i] * step[unknowns[i]];
    }
    return change;
  }

  void addTo(NormalEquations equations, double weight) {
    equations.add(unknowns, slopes, -missPx, weight);
  }
}

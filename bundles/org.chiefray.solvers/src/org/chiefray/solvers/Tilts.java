package org.chiefray.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;

/** The directions that the planes face, and what to tell the user about them. */
record Tilts(List<String> names, List<Point3> normals) {
  private static final double PARALLEL_RAD = Math.toRadians(4);

  static Tilts of(List<String> names, List<Pose> poses) {
    return new Tilts(names, poses.stream().map(Pose::zAxis).toList());
  }

  /** Needs no fit: parallel planes share a vanishing line, so they are parallel under any lens. */
  static Tilts roughly(Problem problem) {
    Intrinsics lens = ClosedForm.typicalLens(problem.panel());
    return of(
        problem.planes(),
        PlaneView.of(problem).stream().map(view -> ClosedForm.pose(view, lens)).toList());
  }

  boolean allParallel() {
    return IntStream.range(0, names.size())
        .allMatch(plane -> parallelTo(plane).size() == names.size());
  }

  /** A sentence on what is wrong. */
  String finding() {
    List<String> parallel = mostParallel();
    return parallel.size() > 1
        ? "The planes " + Wording.list(parallel) + " are parallel, or nearly."
        : "The tilts of " + Wording.list(names) + " may be too small, or all about one axis.";
  }

  /** A sentence on which planes to tilt. */
  String advice() {
    List<String> parallel = mostParallel();
    boolean fewLeft = parallel.size() > 1 && names.size() - parallel.size() < 2;
    return "Tilt "
        + Wording.list(fewLeft ? parallel : names)
        + " by 20 to 45 degrees in different directions, sideways as well as up or down"
        + (names.size() < 3 ? ", or add a third plane." : ".");
  }

  private List<String> mostParallel() {
    return IntStream.range(0, names.size())
        .mapToObj(this::parallelTo)
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private List<String> parallelTo(int plane) {
    // The sine does not tell a normal from its opposite, which a mirrored plane has.
    return IntStream.range(0, names.size())
        .filter(
            other -> normals.get(plane).cross(normals.get(other)).length() < Math.sin(PARALLEL_RAD))
        .mapToObj(names::get)
        .toList();
  }
}

package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chiefray.api.Hit;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;

/** The observations that a strategy may exclude, and the limit to that: planes must stay usable. */
final class Candidates {
  /** Enough for two planes and every distortion term. */
  private static final int MIN_KEPT = 7;

  /** One hit, with the index of its observation. */
  record Point(int observation, Point2 planeMm, Point2 projectorPx) {}

  private final Set<Integer> alreadyExcluded;
  private final List<Integer> indices = new ArrayList<>();
  private final List<List<Point>> planes = new ArrayList<>();

  Candidates(Problem problem) {
    alreadyExcluded = problem.excluded();
    problem.planes().forEach(name -> planes.add(new ArrayList<>()));
    for (int index = 0; index < problem.observations().size(); index++) {
      if (!alreadyExcluded.contains(index)) {
        indices.add(index);
        Observation observation = problem.observations().get(index);
        for (Hit hit : observation.hits()) {
          planes.get(hit.plane()).add(new Point(index, hit.planeMm(), observation.projectorPx()));
        }
      }
    }
  }

  List<Integer> indices() {
    return indices;
  }

  List<List<Point>> planes() {
    return planes;
  }

  /** The candidates' entries, out of one for each observation. */
  double[] pick(double[] errors) {
    return indices.stream().mapToDouble(index -> errors[index]).toArray();
  }

  List<Integer> worstFirst(double[] errors) {
    return indices.stream().sorted(Comparator.comparingDouble(index -> -errors[index])).toList();
  }

  /** All to exclude, if errors above a limit are to go. */
  Set<Integer> above(double limit, double[] errors) {
    Set<Integer> excluded = new HashSet<>(alreadyExcluded);
    indices.stream().filter(index -> !(errors[index] <= limit)).forEach(excluded::add);
    return sparingPlanes(excluded, errors);
  }

  /** Takes back the best of the excluded wherever a plane would be left too few, or only a line. */
  Set<Integer> sparingPlanes(Set<Integer> wanted, double[] errors) {
    Set<Integer> excluded = new HashSet<>(wanted);
    for (List<Point> plane : planes) {
      List<Point> kept = new ArrayList<>();
      List<Point> reserve = new ArrayList<>();
      plane.forEach(point -> (excluded.contains(point.observation()) ? reserve : kept).add(point));
      reserve.sort(Comparator.comparingDouble(point -> errors[point.observation()]));
      for (int i = 0; i < reserve.size() && !isUsable(kept); i++) {
        kept.add(reserve.get(i));
        excluded.remove(reserve.get(i).observation());
      }
    }
    return Set.copyOf(excluded);
  }

  private static boolean isUsable(List<Point> kept) {
    return kept.size() >= MIN_KEPT
        && PlaneView.areSpread(
            kept.stream().map(Point::planeMm).toList(),
            kept.stream().map(Point::projectorPx).toList());
  }
}

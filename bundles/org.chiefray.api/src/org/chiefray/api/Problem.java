package org.chiefray.api;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a solver is asked.
 *
 * @param planes their names, for messages: "mask 0", "scanner"
 * @param excluded indices of observations that get a residual but must not pull on the fit
 */
public record Problem(
    PanelSize panel,
    List<String> planes,
    List<Observation> observations,
    DistortionModel distortion,
    Set<Integer> excluded) {
  /** Copies the collections. */
  public Problem {
    planes = List.copyOf(planes);
    observations = List.copyOf(observations);
    excluded = Set.copyOf(excluded);
  }

  /** The same problem with exactly these observations excluded. */
  public Problem excluding(Set<Integer> indices) {
    return new Problem(panel, planes, observations, distortion, indices);
  }

  /** The observations that are not excluded. */
  public List<Observation> used() {
    return IntStream.range(0, observations.size())
        .filter(index -> !excluded.contains(index))
        .mapToObj(observations::get)
        .toList();
  }
}

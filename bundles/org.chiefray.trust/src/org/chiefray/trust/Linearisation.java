package org.chiefray.trust;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Observation;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.lens.CentredBlobs;
import org.chiefray.geometry.lens.ChiefRayMisses;
import org.chiefray.geometry.lens.ThinLensMisses;
import org.chiefray.geometry.lens.ThinLensModel;

/**
 * Any solver's solution as linear equations, which can be solved again many ways at little cost.
 * The unknowns are changes: of all nine intrinsics, of each flaw's amount, and then of lens and
 * poses.
 */
final class Linearisation {
  static final int INTRINSICS = IntrinsicsBlock.size(DistortionModel.FULL);

  private static final List<Row.Kind> THIN_LENS_KINDS =
      List.of(Row.Kind.POINT, Row.Kind.SURFACE, Row.Kind.SURFACE, Row.Kind.RIM);

  private final List<Observation> observations;
  private final Function<List<Observation>, LeastSquares> model;
  private final double[] parameters;
  private final boolean thinLens;

  Linearisation(Problem problem, Solution solution) {
    thinLens =
        solution.lens().isPresent() && problem.used().stream().allMatch(ThinLensMisses::canUse);
    if (thinLens) {
      List<Pose> poses = ThinLensModel.posesInMaskUnits(solution);
      parameters = ThinLensModel.parameters(solution);
      observations = CentredBlobs.of(problem.used(), ThinLensModel.of(solution)).blobs();
      model =
          seen ->
              new ThinLensMisses(
                  DistortionModel.FULL, poses, seen, new ThinLensMisses.Noise(1, 1, 1));
    } else {
      observations = problem.used();
      parameters =
          ChiefRayMisses.parameters(
              DistortionModel.FULL, solution.intrinsics(), solution.planePoses());
      model = seen -> new ChiefRayMisses(DistortionModel.FULL, solution.planePoses(), seen);
    }
  }

  boolean isThinLens() {
    return thinLens;
  }

  int unknowns(List<Flaw> flaws) {
    return parameters.length + flaws.size();
  }

  List<Row> rows(List<Flaw> flaws) {
    double[] plain = flaws.isEmpty() ? new double[0] : misses(observations);
    double[][] flawed =
        IntStream.range(0, flaws.size())
            .mapToObj(
                i ->
                    misses(
                        observations.stream()
                            .map(
                                one ->
                                    Flaw.corrected(one, flaws.subList(i, i + 1), new double[] {1}))
                            .toList()))
            .toArray(double[][]::new);
    List<Row> rows = new ArrayList<>();
    double[] all = new double[unknowns(flaws)];
    Map<IntBuffer, int[]> shared = new HashMap<>();
    int[] observationAndRow = {0, 0};
    model
        .apply(observations)
        .evaluate(
            parameters,
            (missPx, gradient) -> {
              System.arraycopy(gradient, 0, all, 0, INTRINSICS);
              for (int i = 0; i < flawed.length; i++) {
                all[INTRINSICS + i] = flawed[i][rows.size()] - plain[rows.size()];
              }
              System.arraycopy(
                  gradient,
                  INTRINSICS,
                  all,
                  INTRINSICS + flawed.length,
                  gradient.length - INTRINSICS);
              int index = observationAndRow[0];
              int row = observationAndRow[1];
              int perAxis =
                  thinLens ? THIN_LENS_KINDS.size() : observations.get(index).hits().size();
              Row.Kind kind =
                  thinLens
                      ? THIN_LENS_KINDS.get(row % perAxis)
                      : row % perAxis == 0 ? Row.Kind.POINT : Row.Kind.SURFACE;
              rows.add(
                  Row.of(index, kind, row < perAxis ? Axis.COLUMN : Axis.ROW, missPx, all, shared));
              observationAndRow[0] += (row + 1) / (2 * perAxis);
              observationAndRow[1] = (row + 1) % (2 * perAxis);
            });
    return rows;
  }

  private double[] misses(List<Observation> seen) {
    DoubleStream.Builder misses = DoubleStream.builder();
    model.apply(seen).evaluate(parameters, (missPx, gradient) -> misses.add(missPx));
    return misses.build().toArray();
  }
}

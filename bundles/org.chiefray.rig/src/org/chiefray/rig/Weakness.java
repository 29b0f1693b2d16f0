package org.chiefray.rig;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Point2;
import org.chiefray.geometry.NormalEquations;
import org.chiefray.geometry.lens.ThinLensMisses;
import org.chiefray.geometry.lens.ThinLensModel;
import org.chiefray.trust.Tolerances;
import org.ejml.dense.row.CommonOps_DDRM;

/** A quick figure by which to rank layouts: the less, the better they fix the lens. */
final class Weakness {
  /** A sample of the blobs, each counted several times, ranks as well as all of them. */
  private static final int SAMPLE = 60;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int INTRINSICS = 4;

  private Weakness() {}

  /**
   * The intrinsics' variance with a true scanner times that with a stretched one, so that both
   * count.
   */
  static double of(Candidate candidate) {
    RigOptics optics = candidate.optics();
    List<PlannedBlob> all = candidate.blobs();
    List<PlannedBlob> sample =
        IntStream.range(0, SAMPLE)
            .mapToObj(i -> all.get((int) (i * GOLDEN % 1 * all.size())))
            .toList();
    double[] truth =
        ThinLensModel.parameters(
            DistortionModel.NONE, optics.intrinsics(), 1 / optics.focusMm(), 1, optics.poses());
    DoubleStream.Builder stretched = DoubleStream.builder();
    misses(candidate, sample, 1 + Tolerances.ORDINARY.stretch())
        .evaluate(truth, (miss, gradient) -> stretched.add(miss));
    PrimitiveIterator.OfDouble byStretch = stretched.build().iterator();
    NormalEquations equations = new NormalEquations(truth.length + 1);
    misses(candidate, sample, 1)
        .evaluate(
            truth,
            (miss, gradient) -> {
              double[] row = Arrays.copyOf(gradient, truth.length + 1);
              row[truth.length] = byStretch.nextDouble() - miss;
              equations.add(row, 0, all.size() / (double) SAMPLE);
            });
    equations.addPrior(truth.length, 0, 1);
    double withStretch = variancePx2(equations);
    equations.addPrior(truth.length, 0, 1e12);
    return withStretch * variancePx2(equations);
  }

  private static ThinLensMisses misses(Candidate candidate, List<PlannedBlob> blobs, double scale) {
    RigOptics optics = candidate.optics();
    double noisePx = candidate.noisePx();
    double holePx =
        Tolerances.ORDINARY_HOLE_SCATTER_MM
            * optics.intrinsics().fx()
            / candidate.layout().seamMm();
    return new ThinLensMisses(
        DistortionModel.NONE,
        optics.poses(),
        blobs.stream()
            .map(
                blob ->
                    blob.observation(
                        optics
                            .beam(blob.holeMm())
                            .landingIn(at -> new Point2(at.x(), scale * at.y()))))
            .toList(),
        new ThinLensMisses.Noise(
            Math.hypot(noisePx, holePx), noisePx / 2, Candidate.RIM_NOISE * noisePx));
  }

  private static double variancePx2(NormalEquations equations) {
    return equations
        .covariance(INTRINSICS)
        .map(CommonOps_DDRM::trace)
        .orElse(Double.POSITIVE_INFINITY);
  }
}

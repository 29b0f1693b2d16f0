package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Lens;
import org.chiefray.api.Observation;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.LevenbergMarquardt;
import org.chiefray.geometry.lens.CentredBlobs;
import org.chiefray.geometry.lens.ThinLensMisses;
import org.chiefray.geometry.lens.ThinLensModel;
import org.ejml.data.DMatrixRMaj;

/**
 * Fits a thin lens to the rays inside the blobs, in three steps: a first fit that barely trusts the
 * rims; the pupil, from all rims at once; and fits that weigh each kind of residual by its own
 * scatter. So a clean rim counts for much, and one that misleads for little.
 */
final class ThinLensFit {
  private static final ThinLensMisses.Noise FIRST_NOISE = new ThinLensMisses.Noise(0.05, 0.02, 20);
  private static final double LEAST_NOISE_PX = 0.002;
  private static final int WEIGHING_ROUNDS = 3;

  /**
   * Blur bends all blobs' stripes alike, so their shapes deserve less trust than their scatter
   * says.
   */
  private static final double SHAPE_DOUBT = 3;

  private final Problem problem;
  private final Progress progress;
  private final List<Observation> blobs;
  private final int surfacePlane;
  private final List<Pose> startPoses;
  private double[] parameters;

  ThinLensFit(Problem problem, Solution zhang, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    blobs = problem.used();
    surfacePlane = blobs.get(0).lastHit().plane();
    ThinLensStart start = ThinLensStart.search(blobs, zhang);
    startPoses = new ArrayList<>(zhang.planePoses());
    startPoses.set(surfacePlane, ThinLensModel.scaled(startPoses.get(surfacePlane), start.scale()));
    parameters =
        ThinLensModel.parameters(
            problem.distortion(),
            zhang.intrinsics(),
            start.inverseFocus(),
            start.scale(),
            startPoses);
  }

  Solution solve() {
    minimise(misses(blobs, FIRST_NOISE));
    CentredBlobs centred = CentredBlobs.of(blobs, model());
    List<Observation> samples = centred.blobs();
    LevenbergMarquardt.Minimum minimum = minimise(misses(samples, FIRST_NOISE));
    for (int round = 0; round < WEIGHING_ROUNDS; round++) {
      ThinLensMisses.Noise seen = misses(samples, FIRST_NOISE).noiseAt(parameters);

      minimum =
          minimise(
              misses(
                  samples,
                  new ThinLensMisses.Noise(
                      Math.hypot(seen.offsetPx(), LEAST_NOISE_PX),
                      SHAPE_DOUBT * Math.hypot(seen.shapePx(), LEAST_NOISE_PX),
                      Math.hypot(seen.centrePx(), LEAST_NOISE_PX))));
    }
    DMatrixRMaj covariance =
        minimum.equations().covariance().orElseThrow(() -> Degeneracy.notFixed(problem));
    ThinLensModel model = model();
    List<Pose> poses = model.poses(surfacePlane);
    return Degeneracy.checked(
        problem,
        new Solution(
            model.intrinsics(),
            IntrinsicsBlock.deviations(problem.distortion(), covariance, 1),
            poses,
            problem.observations().stream().map(blob -> residual(model, blob, poses)).toList(),
            List.of(),
            Optional.of(
                new Lens(model.inverseFocus(), 2 * centred.pupil().radiusMm(), model.scale()))));
  }

  private static Residual residual(ThinLensModel model, Observation blob, List<Pose> poses) {
    return new Residual(
        beam(blob).inside().stream()
            .map(ray -> model.pixel(blob, ray.landing()).minus(ray.projectorPx()))
            .toList(),
        SurfaceError.mm(model.intrinsics(), poses.get(blob.lastHit().plane()), blob));
  }

  private LevenbergMarquardt.Minimum minimise(ThinLensMisses misses) {
    LevenbergMarquardt.Minimum minimum =
        LevenbergMarquardt.minimise(misses, parameters, progress)
            .orElseThrow(() -> Degeneracy.notConverged(problem));
    parameters = minimum.parameters();
    return minimum;
  }

  private ThinLensMisses misses(List<Observation> samples, ThinLensMisses.Noise noise) {
    return new ThinLensMisses(problem.distortion(), startPoses, samples, noise);
  }

  private ThinLensModel model() {
    return new ThinLensModel(problem.distortion(), startPoses, parameters);
  }

  private static Beam beam(Observation blob) {
    return blob.beam().orElseThrow();
  }
}

package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Beam;
import org.chiefray.api.Lens;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Ray;
import org.chiefray.api.Residual;
import org.chiefray.api.Solution;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.LevenbergMarquardt;
import org.chiefray.geometry.lens.Pupil;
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
    minimise(
        misses(
            blobs.stream()
                .map(blob -> new ThinLensMisses.Sample(blob, beam(blob).chief()))
                .toList(),
            FIRST_NOISE));
    ThinLensModel first = model();
    Pupil pupil =
        Pupil.fit(
            blobs.stream()
                .map(
                    blob ->
                        beam(blob).rim().stream()
                            .map(point -> first.exit(blob, point).lensMm())
                            .toList())
                .toList());
    List<ThinLensMisses.Sample> samples =
        IntStream.range(0, blobs.size())
            .mapToObj(
                i -> centred(blobs.get(i), first.landing(blobs.get(i), pupil.centresMm().get(i))))
            .toList();

    LevenbergMarquardt.Minimum minimum = minimise(misses(samples, FIRST_NOISE));
    for (int round = 0; round < WEIGHING_ROUNDS; round++) {
      ThinLensMisses.Noise seen = misses(samples, FIRST_NOISE).noiseAt(parameters);

      minimum =
          minimise(
              misses(
                  samples,
                  new ThinLensMisses.Noise(
                      Math.hypot(seen.offsetPx(), LEAST_NOISE_PX),
                      Math.hypot(seen.shapePx(), LEAST_NOISE_PX),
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
            Optional.of(new Lens(model.inverseFocus(), 2 * pupil.radiusMm(), model.scale()))));
  }

  /** The blob with its central ray at a point of the surface; its own stripes give the pixel. */
  private static ThinLensMisses.Sample centred(Observation blob, Point2 landing) {
    List<Ray> rays = beam(blob).inside();
    Ray centre =
        Homography.fit(
                rays.stream().map(Ray::landing).toList(),
                rays.stream().map(Ray::projectorPx).toList())
            .map(toPanel -> new Ray(landing, toPanel.apply(landing)))
            .orElse(beam(blob).chief());
    return new ThinLensMisses.Sample(blob, centre);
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

  private ThinLensMisses misses(List<ThinLensMisses.Sample> samples, ThinLensMisses.Noise noise) {
    return new ThinLensMisses(problem.distortion(), startPoses, samples, noise);
  }

  private ThinLensModel model() {
    return new ThinLensModel(problem.distortion(), startPoses, parameters);
  }

  private static Beam beam(Observation blob) {
    return blob.beam().orElseThrow();
  }
}

package org.chiefray.solvers;

import java.util.List;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Solution;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.LevenbergMarquardt;
import org.chiefray.geometry.LevenbergMarquardt.Minimum;
import org.ejml.data.DMatrixRMaj;

/** Zhang's method: the closed form, then Levenberg-Marquardt on the misses on the panel. */
final class ZhangFit {
  /** Without a floor, exact points would make even an unfixed lens look certain. */
  private static final double LEAST_VARIANCE_PX2 = 1e-6;

  private ZhangFit() {}

  /** The solution has been through {@link Degeneracy#checked}. */
  static Solution solve(Problem problem, Progress progress) {
    DistortionModel model = problem.distortion();
    List<PlaneView> views = PlaneView.of(problem);
    Reprojection misses = new Reprojection(model, views, ClosedForm.start(views, problem.panel()));
    Minimum minimum =
        LevenbergMarquardt.minimise(misses, misses.startParameters(), progress)
            .orElseThrow(() -> Degeneracy.notConverged(problem));
    DMatrixRMaj covariance =
        minimum
            .equations()
            .covariance(IntrinsicsBlock.size(model))
            .orElseThrow(() -> Degeneracy.notFixed(problem));
    double variance = Math.max(LEAST_VARIANCE_PX2, minimum.residualVariance());
    return solution(
        problem,
        new IntrinsicsBlock(model, minimum.parameters()).intrinsics(),
        IntrinsicsBlock.deviations(model, covariance, variance),
        misses.poses(minimum.parameters()));
  }

  /** Adds each observation's residual to a fit, and checks it. */
  static Solution solution(
      Problem problem, Intrinsics intrinsics, Intrinsics std, List<Pose> poses) {
    List<Residual> residuals =
        problem.observations().stream()
            .map(observation -> residual(observation, intrinsics, poses))
            .toList();
    return Degeneracy.checked(problem, new Solution(intrinsics, std, poses, residuals, List.of()));
  }

  private static Residual residual(
      Observation observation, Intrinsics intrinsics, List<Pose> poses) {
    return new Residual(
        observation.hits().stream()
            .map(hit -> intrinsics.project(poses.get(hit.plane()).apply(hit.planeMm())))
            .map(modelPx -> modelPx.minus(observation.projectorPx()))
            .toList(),
        SurfaceError.mm(intrinsics, poses.get(observation.lastHit().plane()), observation));
  }
}

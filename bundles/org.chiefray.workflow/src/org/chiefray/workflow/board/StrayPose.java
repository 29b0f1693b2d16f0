package org.chiefray.workflow.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Residual;
import org.chiefray.api.Solver;
import org.chiefray.board.Board;
import org.chiefray.geometry.Statistics;
import org.chiefray.workflow.Configured;

/**
 * Finds a pose that is wrong as a whole. A fit bends towards such a pose and spreads its error over
 * the others, so each suspect is judged against a fit without it.
 */
final class StrayPose {
  private static final int LEAST_POSES = 4;
  private static final int MOST_SUSPECTS = 8;
  private static final double RATIO = 5;
  private static final double FLOOR_PX = 0.05;

  /** What a pose counts as if no lens fits it together with the rest. */
  private static final double NO_FIT_PX = 2;

  private final Board board;
  private final PanelSize panel;
  private final Configured<Solver> solver;
  private final Progress progress;

  StrayPose(Board board, PanelSize panel, Configured<Solver> solver, Progress progress) {
    this.board = board;
    this.panel = panel;
    this.solver = solver;
    this.progress = progress;
  }

  Optional<PoseReading> among(List<PoseReading> poses) {
    if (poses.size() < LEAST_POSES) {
      return Optional.empty();
    }
    double[] errorsPx = errorsPx(poses);
    Optional<PoseReading> stray = Optional.empty();
    double bestRestPx = Double.POSITIVE_INFINITY;
    for (int suspect :
        IntStream.range(0, poses.size())
            .filter(i -> errorsPx[i] > FLOOR_PX)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -errorsPx[i]))
            .limit(MOST_SUSPECTS)
            .toList()) {
      List<PoseReading> rest = new ArrayList<>(poses);
      rest.remove(suspect);
      double[] restPx = errorsPx(rest);

      double errorPx = Double.isFinite(errorsPx[suspect]) ? errorsPx[suspect] : NO_FIT_PX;
      if (errorPx > RATIO * Statistics.median(restPx) && Statistics.rms(restPx) < bestRestPx) {
        bestRestPx = Statistics.rms(restPx);
        stray = Optional.of(poses.get(suspect));
      }
    }
    return stray;
  }

  /**
   * Each pose's median miss. Distortion is fitted, or a pose at the picture's edge would be blamed
   * for it.
   */
  private double[] errorsPx(List<PoseReading> poses) {
    Problem problem = CornerProblem.ofProjector(board, poses, panel, DistortionModel.K1K2);
    List<Residual> residuals;
    try {
      residuals = solver.service().solve(problem, solver.settings(), progress).residuals();
    } catch (ChiefrayException noFit) {
      return poses.stream().mapToDouble(pose -> Double.POSITIVE_INFINITY).toArray();
    }
    double[] errorsPx = new double[poses.size()];
    for (int pose = 0, first = 0; pose < errorsPx.length; pose++) {
      int end = first + poses.get(pose).lit().corners().size();
      errorsPx[pose] =
          Statistics.median(
              residuals.subList(first, end).stream().mapToDouble(Residual::rmsPx).toArray());
      first = end;
    }
    return errorsPx;
  }
}

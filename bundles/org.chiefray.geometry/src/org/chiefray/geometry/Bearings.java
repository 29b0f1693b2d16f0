package org.chiefray.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;

/**
 * The differences between unit directions to known points and measured ones, as a function of one
 * {@link PoseBlock}. Unlike pixels they stay finite for a point beside or behind the lens, so a fit
 * can start from far away.
 */
record Bearings(List<Point3> worldMm, List<Point3> directions, Pose start) implements LeastSquares {

  /** The pose at the nearest minimum; empty if there is none. */
  Optional<Pose> bestPose() {
    double[] parameters = new double[PoseBlock.SIZE];
    PoseBlock.initialise(start, parameters, 0);
    return LevenbergMarquardt.minimise(this, parameters, Progress.NONE)
        .map(minimum -> new PoseBlock(start, minimum.parameters(), 0).pose());
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    PoseBlock block = new PoseBlock(start, parameters, 0);
    double[] gradient = new double[PoseBlock.SIZE];
    for (int i = 0; i < worldMm.size(); i++) {
      Point3 point = block.pose().apply(worldMm.get(i));
      double nearness = 1 / point.length();
      Point3 direction = point.times(nearness);
      for (int axis = 0; axis < 3; axis++) {
        Point3 unit = Rotations.unit(axis);
        Arrays.fill(gradient, 0);
        block.addGradient(
            point, unit.minus(direction.times(direction.dot(unit))).times(nearness), gradient);
        rows.add(direction.minus(directions.get(i)).dot(unit), gradient);
      }
    }
  }
}

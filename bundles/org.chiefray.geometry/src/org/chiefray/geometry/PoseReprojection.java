package org.chiefray.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;

/** The misses on the panel of known points, as a function of one {@link PoseBlock}. */
record PoseReprojection(Intrinsics lens, List<Point3> worldMm, List<Point2> projectorPx, Pose start)
    implements LeastSquares {

  /** The nearest minimum; empty if there is none. */
  Optional<LevenbergMarquardt.Minimum> minimise() {
    double[] parameters = new double[PoseBlock.SIZE];
    PoseBlock.initialise(start, parameters, 0);
    return LevenbergMarquardt.minimise(this, parameters, Progress.NONE);
  }

  Pose poseAt(LevenbergMarquardt.Minimum minimum) {
    return new PoseBlock(start, minimum.parameters(), 0).pose();
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    double[] terms = new double[IntrinsicsBlock.size(DistortionModel.FULL)];
    IntrinsicsBlock.initialise(DistortionModel.FULL, lens, terms);
    IntrinsicsBlock fixed = new IntrinsicsBlock(DistortionModel.FULL, terms);
    PoseBlock block = new PoseBlock(start, parameters, 0);
    double[] gradient = new double[PoseBlock.SIZE];
    for (int i = 0; i < worldMm.size(); i++) {
      Point3 point = block.pose().apply(worldMm.get(i));
      Point2 slope = new Point2(point.x() / point.z(), point.y() / point.z());
      Point2 miss = lens.pixelOf(slope).minus(projectorPx.get(i));
      for (int axis = 0; axis < 2; axis++) {
        Point2 by = fixed.addGradient(slope, new Point2(1 - axis, axis), terms);
        Point3 byPoint = new Point3(by.x(), by.y(), -by.x() * slope.x() - by.y() * slope.y());
        Arrays.fill(gradient, 0);
        block.addGradient(point, byPoint.times(1 / point.z()), gradient);
        rows.add(axis == 0 ? miss.x() : miss.y(), gradient);
      }
    }
  }
}

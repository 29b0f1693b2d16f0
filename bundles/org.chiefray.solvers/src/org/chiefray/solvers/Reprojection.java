package org.chiefray.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.PoseBlock;

/** The misses on the panel of all points, as a function of the intrinsics and the planes' poses. */
final class Reprojection implements LeastSquares {
  private static final List<Point2> PANEL_AXES = List.of(new Point2(1, 0), new Point2(0, 1));

  private final DistortionModel model;
  private final List<PlaneView> views;
  private final Intrinsics start;
  private final List<Pose> startPoses;

  Reprojection(DistortionModel model, List<PlaneView> views, Intrinsics start) {
    this.model = model;
    this.views = views;
    this.start = start;
    startPoses = views.stream().map(view -> ClosedForm.pose(view, start)).toList();
  }

  double[] startParameters() {
    double[] parameters = new double[firstOf(views.size())];
    IntrinsicsBlock.initialise(model, start, parameters);
    for (int plane = 0; plane < views.size(); plane++) {
      PoseBlock.initialise(startPoses.get(plane), parameters, firstOf(plane));
    }
    return parameters;
  }

  /** The poses of the planes' own frames. */
  List<Pose> poses(double[] parameters) {
    return IntStream.range(0, views.size())
        .mapToObj(plane -> views.get(plane).uncentred(block(plane, parameters).pose()))
        .toList();
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    IntrinsicsBlock lens = new IntrinsicsBlock(model, parameters);
    double[] gradient = new double[parameters.length];
    for (int plane = 0; plane < views.size(); plane++) {
      PlaneView view = views.get(plane);
      PoseBlock pose = block(plane, parameters);
      for (int i = 0; i < view.centredMm().size(); i++) {
        Point3 pointMm = pose.pose().apply(view.centredMm().get(i));
        Point2 slope = new Point2(pointMm.x() / pointMm.z(), pointMm.y() / pointMm.z());
        Point2 missPx = lens.intrinsics().pixelOf(slope).minus(view.projectorPx().get(i));
        for (Point2 axis : PANEL_AXES) {
          Point2 bySlope = lens.addGradient(slope, axis, gradient);
          Point3 byPoint =
              new Point3(
                  bySlope.x(), bySlope.y(), -bySlope.x() * slope.x() - bySlope.y() * slope.y());
          pose.addGradient(pointMm, byPoint.times(1 / pointMm.z()), gradient);
          rows.add(missPx.x() * axis.x() + missPx.y() * axis.y(), gradient);
          Arrays.fill(gradient, 0, firstOf(0), 0);
          Arrays.fill(gradient, firstOf(plane), firstOf(plane + 1), 0);
        }
      }
    }
  }

  private PoseBlock block(int plane, double[] parameters) {
    return new PoseBlock(startPoses.get(plane), parameters, firstOf(plane));
  }

  private int firstOf(int plane) {
    return IntrinsicsBlock.size(model) + PoseBlock.SIZE * plane;
  }
}

package org.chiefray.geometry.lens;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.PoseBlock;

/**
 * The misses on the panel of plane points, as a function of the intrinsics and the planes' poses.
 * Each observation gives its hits' misses along x, and then along y.
 */
public record ChiefRayMisses(
    DistortionModel model, List<Pose> startPoses, List<Observation> observations)
    implements LeastSquares {
  private static final List<Point2> PANEL_AXES = List.of(new Point2(1, 0), new Point2(0, 1));

  /** The parameters of these intrinsics, with the poses as they start. */
  public static double[] parameters(
      DistortionModel model, Intrinsics intrinsics, List<Pose> poses) {
    double[] parameters = new double[firstOf(model, poses.size())];
    IntrinsicsBlock.initialise(model, intrinsics, parameters);
    for (int plane = 0; plane < poses.size(); plane++) {
      PoseBlock.initialise(poses.get(plane), parameters, firstOf(model, plane));
    }
    return parameters;
  }

  /** The planes' poses at some parameters. */
  public List<PoseBlock> poses(double[] parameters) {
    return IntStream.range(0, startPoses.size())
        .mapToObj(plane -> new PoseBlock(startPoses.get(plane), parameters, firstOf(model, plane)))
        .toList();
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    IntrinsicsBlock lens = new IntrinsicsBlock(model, parameters);
    List<PoseBlock> poses = poses(parameters);
    double[] gradient = new double[parameters.length];
    for (Observation observation : observations) {
      for (Point2 axis : PANEL_AXES) {
        for (Hit hit : observation.hits()) {
          PoseBlock pose = poses.get(hit.plane());
          Point3 pointMm = pose.pose().apply(hit.planeMm());
          Point2 slope = new Point2(pointMm.x() / pointMm.z(), pointMm.y() / pointMm.z());
          pose.addGradient(
              pointMm,
              ThinLensModel.throughSlope(
                  lens.addGradient(slope, axis, gradient), slope, pointMm.z()),
              gradient);
          rows.add(
              ThinLensModel.dot(
                  axis, lens.intrinsics().pixelOf(slope).minus(observation.projectorPx())),
              gradient);
          Arrays.fill(gradient, 0, firstOf(model, 0), 0);
          Arrays.fill(gradient, firstOf(model, hit.plane()), firstOf(model, hit.plane() + 1), 0);
        }
      }
    }
  }

  private static int firstOf(DistortionModel model, int plane) {
    return IntrinsicsBlock.size(model) + PoseBlock.SIZE * plane;
  }
}

package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.Pose;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.PoseBlock;
import org.chiefray.geometry.lens.ChiefRayMisses;

/** Zhang's least-squares problem, on each plane's centred points and from its closed-form pose. */
final class Reprojection implements LeastSquares {
  private final DistortionModel model;
  private final List<PlaneView> views;
  private final Intrinsics start;
  private final ChiefRayMisses misses;

  Reprojection(DistortionModel model, List<PlaneView> views, Intrinsics start) {
    this.model = model;
    this.views = views;
    this.start = start;
    List<Observation> points = new ArrayList<>();
    for (int plane = 0; plane < views.size(); plane++) {
      PlaneView view = views.get(plane);
      for (int i = 0; i < view.centredMm().size(); i++) {
        points.add(
            new Observation(
                view.projectorPx().get(i),
                List.of(new Hit(plane, view.centredMm().get(i))),
                Optional.empty()));
      }
    }
    misses =
        new ChiefRayMisses(
            model, views.stream().map(view -> ClosedForm.pose(view, start)).toList(), points);
  }

  double[] startParameters() {
    return ChiefRayMisses.parameters(model, start, misses.startPoses());
  }

  /** The poses of the planes' own frames. */
  List<Pose> poses(double[] parameters) {
    List<PoseBlock> centred = misses.poses(parameters);
    return IntStream.range(0, views.size())
        .mapToObj(plane -> views.get(plane).uncentred(centred.get(plane).pose()))
        .toList();
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    misses.evaluate(parameters, rows);
  }
}

package org.chiefray.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Ray;
import org.chiefray.api.Solution;
import org.chiefray.geometry.lens.ThinLensModel;

/**
 * What Zhang's answer lacks for a thin-lens fit. Neither the pitch nor the resolution is trusted:
 * the surface's scale is searched, from just behind the masks to far away.
 *
 * @param scale the masks' units in one unit of the surface
 */
record ThinLensStart(double scale, double inverseFocus, double cost) {
  private static final int STEPS = 80;
  private static final double LEAST_GAP_SHARE = 0.03;
  private static final double MOST_GAP_SHARE = 30;

  static ThinLensStart search(List<Observation> blobs, Solution zhang) {
    double touching =
        blobs.stream()
            .mapToDouble(
                blob -> place(blob.hits().get(0), zhang).z() / place(blob.lastHit(), zhang).z())
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(
            step ->
                at(
                    touching
                        * (1
                            + LEAST_GAP_SHARE
                                * Math.pow(
                                    MOST_GAP_SHARE / LEAST_GAP_SHARE, step / (double) STEPS)),
                    blobs,
                    zhang))
        .min(Comparator.comparingDouble(ThinLensStart::cost))
        .orElseThrow();
  }

  /** The best focus at a scale, from how slope and pixel change across each blob. */
  private static ThinLensStart at(double scale, List<Observation> blobs, Solution zhang) {
    double lensLens = 0;
    double lensMiss = 0;
    double missMiss = 0;
    Intrinsics k = zhang.intrinsics();
    for (Observation blob : blobs) {
      Point3 holeMm = place(blob.hits().get(0), zhang);
      Pose surface = zhang.planePoses().get(blob.lastHit().plane());
      List<Ray> rays = blob.beam().orElseThrow().inside();
      ThinLensModel.Exit first =
          ThinLensModel.Exit.through(holeMm, surface.apply(rays.get(0).landing()).times(scale));
      for (Ray ray : rays.subList(1, rays.size())) {
        ThinLensModel.Exit exit =
            ThinLensModel.Exit.through(holeMm, surface.apply(ray.landing()).times(scale));
        Point2 stepPx = ray.projectorPx().minus(rays.get(0).projectorPx());
        Point2 miss =
            new Point2(stepPx.x() / k.fx(), stepPx.y() / k.fy())
                .minus(exit.slope().minus(first.slope()));
        Point2 lensMm = exit.lensMm().minus(first.lensMm());
        lensLens += ThinLensModel.dot(lensMm, lensMm);
        lensMiss += ThinLensModel.dot(lensMm, miss);
        missMiss += ThinLensModel.dot(miss, miss);
      }
    }
    return new ThinLensStart(scale, lensMiss / lensLens, missMiss - lensMiss * lensMiss / lensLens);
  }

  private static Point3 place(Hit hit, Solution zhang) {
    return zhang.planePoses().get(hit.plane()).apply(hit.planeMm());
  }
}

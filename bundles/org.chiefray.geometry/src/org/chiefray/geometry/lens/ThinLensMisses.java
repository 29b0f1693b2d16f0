package org.chiefray.geometry.lens;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Pose;
import org.chiefray.api.Ray;
import org.chiefray.geometry.LeastSquares;
import org.chiefray.geometry.Statistics;

/**
 * The residuals of the thin-lens fit. Each blob gives three kinds, which have causes of their own
 * and so weights of their own:
 *
 * <ul>
 *   <li>offset: the mean miss of its inner rays, caused above all by a misplaced pinhole;
 *   <li>shape: how those misses vary over the blob, caused by noise in the stripes;
 *   <li>centre: the miss of the ray through the pupil's centre, caused by the rim. Nothing else
 *       says where in the bundle of rays the lens's centre is.
 * </ul>
 */
public final class ThinLensMisses implements LeastSquares {
  private static final int LEAST_RAYS = 4;
  private static final int LEAST_RIM_POINTS = 8;
  private static final List<Point2> AXES = List.of(new Point2(1, 0), new Point2(0, 1));

  /** The deviation, in pixels, of each kind of residual. */
  public record Noise(double offsetPx, double shapePx, double centrePx) {}

  private final DistortionModel distortion;
  private final List<Pose> startPoses;
  private final List<Observation> blobs;
  private final Noise noise;

  public ThinLensMisses(
      DistortionModel distortion, List<Pose> startPoses, List<Observation> blobs, Noise noise) {
    this.distortion = distortion;
    this.startPoses = startPoses;
    this.blobs = blobs;
    this.noise = noise;
  }

  /** Whether an observation is a blob with enough rays inside it and on its rim. */
  public static boolean canUse(Observation observation) {
    return observation.hits().size() == 2
        && observation
            .beam()
            .filter(
                beam -> beam.inside().size() >= LEAST_RAYS && beam.rim().size() >= LEAST_RIM_POINTS)
            .isPresent();
  }

  @Override
  public void evaluate(double[] parameters, Rows rows) {
    ThinLensModel model = new ThinLensModel(distortion, startPoses, parameters);
    double[] gradient = new double[parameters.length];
    for (Observation blob : blobs) {
      List<Ray> rays = blob.beam().orElseThrow().inside();
      double[][] mixes = mixes(rays);
      for (Point2 axis : AXES) {
        double[] misses = new double[rays.size()];
        double[][] gradients = new double[rays.size()][parameters.length];
        for (int i = 0; i < misses.length; i++) {
          Ray ray = rays.get(i);
          misses[i] =
              ThinLensModel.dot(axis, model.pixel(blob, ray.landing()).minus(ray.projectorPx()));
          model.addPixelGradient(blob, ray.landing(), axis, gradients[i]);
        }
        for (int mix = 0; mix < mixes.length; mix++) {
          rows.add(
              mixed(
                  mixes[mix],
                  1 / (mix == 0 ? noise.offsetPx : noise.shapePx),
                  misses,
                  gradients,
                  gradient),
              gradient);
        }
        Ray centre = blob.beam().orElseThrow().chief();
        Point2 weighted = axis.times(1 / noise.centrePx);
        Arrays.fill(gradient, 0);
        model.addCentralPixelGradient(blob, centre.landing(), weighted, gradient);
        rows.add(
            ThinLensModel.dot(
                weighted, model.centralPixel(blob, centre.landing()).minus(centre.projectorPx())),
            gradient);
      }
    }
  }

  /** The deviations that the residuals at some parameters have. */
  public Noise noiseAt(double[] parameters) {
    List<DoubleStream.Builder> kinds =
        List.of(DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder());
    int[] kindOfRow = {0, 1, 1, 2};
    int[] row = {0};
    new ThinLensMisses(distortion, startPoses, blobs, new Noise(1, 1, 1))
        .evaluate(
            parameters,
            (residual, gradient) ->
                kinds.get(kindOfRow[row[0]++ % kindOfRow.length]).add(residual));
    double[] sigmas =
        kinds.stream().mapToDouble(kind -> Statistics.rms(kind.build().toArray())).toArray();
    return new Noise(sigmas[0], sigmas[1], sigmas[2]);
  }

  /** Weights over the rays that take their mean, and their trends along the panel's x and y. */
  private static double[][] mixes(List<Ray> rays) {
    Point2 middlePx = Statistics.centroid(rays.stream().map(Ray::projectorPx).toList());
    double[][] mixes = new double[1 + AXES.size()][rays.size()];
    Arrays.fill(mixes[0], 1.0 / rays.size());
    for (int axis = 0; axis < AXES.size(); axis++) {
      double[] mix = mixes[1 + axis];
      for (int i = 0; i < mix.length; i++) {
        mix[i] = ThinLensModel.dot(AXES.get(axis), rays.get(i).projectorPx().minus(middlePx));
      }
      double norm = mix.length * Statistics.rms(mix);
      Arrays.setAll(mix, i -> mix[i] / norm);
    }
    return mixes;
  }

  private static double mixed(
      double[] mix, double weight, double[] misses, double[][] gradients, double[] gradient) {
    Arrays.fill(gradient, 0);
    double residual = 0;
    for (int i = 0; i < mix.length; i++) {
      residual += weight * mix[i] * misses[i];
      for (int k = 0; k < gradient.length; k++) {
        gradient[k] += weight * mix[i] * gradients[i][k];
      }
    }
    return residual;
  }
}

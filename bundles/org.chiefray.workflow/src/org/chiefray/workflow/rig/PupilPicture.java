package org.chiefray.workflow.rig;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.lens.ThinLensModel;
import org.chiefray.workflow.Calibration;

/**
 * The light in the lens's pupil, as the mean of all blobs carried back there. x is right and y
 * down, as on the panel.
 */
public final class PupilPicture {
  /** The picture's side, in pupil diameters. */
  public static final double SIDE_DIAMETERS = 1.25;

  private static final int SIDE = 128;
  private static final int MOST_BLOBS = 60;

  private PupilPicture() {}

  /** Empty unless the solver used the rays inside the blobs. */
  public static Optional<GreyImage> of(RigCalibration result) {
    Calibration fit = result.calibration();
    return fit.solution()
        .lens()
        .map(
            lens -> {
              ThinLensModel model = ThinLensModel.of(fit.solution());
              List<BlobRay> blobs = result.rays().labelled();
              int stride = 1 + blobs.size() / MOST_BLOBS;
              double[] sum = new double[SIDE * SIDE];
              for (int i = 0; i < blobs.size(); i += stride) {
                if (!fit.problem().excluded().contains(i)) {
                  add(
                      blobs.get(i),
                      fit.problem().observations().get(i),
                      model,
                      SIDE_DIAMETERS * lens.pupilMm(),
                      sum);
                }
              }
              double peak = Arrays.stream(sum).max().orElse(1);
              short[] samples = new short[sum.length];
              for (int i = 0; i < sum.length; i++) {
                samples[i] = (short) (257 * Math.round(255 * Math.max(0, sum[i]) / peak));
              }
              return new GreyImage(SIDE, SIDE, 8, samples, Optional.empty());
            });
  }

  private static void add(
      BlobRay blob, Observation seen, ThinLensModel model, double sideMm, double[] sum) {
    List<Point2> picture =
        seen.beam().orElseThrow().inside().stream()
            .map(
                ray ->
                    model
                        .exit(seen, ray.landing())
                        .lensMm()
                        .times(SIDE / sideMm)
                        .plus(new Point2(SIDE - 1, SIDE - 1).times(0.5)))
            .toList();
    List<Point2> patch =
        blob.beamScanPx().orElseThrow().inside().stream()
            .map(ray -> blob.window().toPatch(ray.landing()))
            .toList();
    Homography.fit(picture, patch)
        .ifPresent(
            toPatch -> {
              double[] light =
                  IntStream.range(0, sum.length)
                      .mapToObj(i -> toPatch.apply(new Point2(i % SIDE, Math.floorDiv(i, SIDE))))
                      .mapToDouble(at -> blob.blob().white().interpolated(at.x(), at.y()))
                      .toArray();
              double total = Arrays.stream(light).sum();
              Arrays.setAll(sum, i -> sum[i] + light[i] / total);
            });
  }
}

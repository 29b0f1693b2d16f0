package org.chiefray.geometry.lens;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Beam;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Ray;
import org.chiefray.geometry.Homography;

/**
 * Blobs whose chief rays pass the centre of the one pupil that all rims share.
 *
 * @param blobs without their rims, which have done their work
 */
public record CentredBlobs(List<Observation> blobs, Pupil pupil) {
  /** The model need only be roughly right. */
  public static CentredBlobs of(List<Observation> blobs, ThinLensModel model) {
    Pupil pupil =
        Pupil.fit(
            blobs.stream()
                .map(
                    blob ->
                        blob.beam().orElseThrow().rim().stream()
                            .map(point -> model.exit(blob, point).lensMm())
                            .toList())
                .toList());
    return new CentredBlobs(
        IntStream.range(0, blobs.size())
            .mapToObj(
                i -> centred(blobs.get(i), model.landing(blobs.get(i), pupil.centresMm().get(i))))
            .toList(),
        pupil);
  }

  /** The blob's own stripes give the pixel for its new landing. */
  private static Observation centred(Observation blob, Point2 landing) {
    Beam beam = blob.beam().orElseThrow();
    List<Ray> rays = beam.inside();
    Ray centre =
        Homography.fit(
                rays.stream().map(Ray::landing).toList(),
                rays.stream().map(Ray::projectorPx).toList())
            .map(toPanel -> new Ray(landing, toPanel.apply(landing)))
            .orElse(beam.chief());
    return new Observation(
        blob.projectorPx(), blob.hits(), Optional.of(new Beam(centre, rays, List.of())));
  }
}

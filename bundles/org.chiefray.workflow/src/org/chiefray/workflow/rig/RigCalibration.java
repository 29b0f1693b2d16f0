package org.chiefray.workflow.rig;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.workflow.Calibration;

/** A calibration from a rig, with the rays behind it. */
public record RigCalibration(FoundRays rays, Calibration calibration) {
  /** What became of a blob. */
  public enum Status {
    /** In the fit. */
    INLIER,
    /** Labelled, but left out. */
    OUTLIER,
    /** Cut by an edge, or not readable. */
    UNDECODED,
    /** Read, but on no mask's lattice. */
    UNLABELLED
  }

  /** One for each blob. */
  public List<Status> statuses() {
    List<Status> statuses = new ArrayList<>();
    int observation = 0;
    for (BlobRay blob : rays.blobs()) {
      if (blob.pinhole().isPresent()) {
        statuses.add(
            calibration.problem().excluded().contains(observation++)
                ? Status.OUTLIER
                : Status.INLIER);
      } else {
        statuses.add(blob.beamScanPx().isPresent() ? Status.UNLABELLED : Status.UNDECODED);
      }
    }
    return statuses;
  }
}

package org.chiefray.ui.scans;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.Point2;
import org.chiefray.api.Residual;
import org.chiefray.geometry.Statistics;
import org.chiefray.project.Run;
import org.chiefray.workflow.projects.ProjectRunner;
import org.chiefray.workflow.rig.BlobRay;
import org.chiefray.workflow.rig.RigCalibration;

/**
 * One blob, as the image, the table and the inspector show it.
 *
 * @param index its place among the blobs
 * @param unwanted whether the user has left it out, or means to
 */
public record RayRow(
    int index,
    BlobRay blob,
    RigCalibration.Status status,
    Optional<Residual> residual,
    boolean unwanted) {
  /** A row for each blob of a result. */
  public static List<RayRow> of(RigCalibration result, Set<Run.Hole> unwanted) {
    Iterator<Residual> residuals = result.calibration().solution().residuals().iterator();
    List<RigCalibration.Status> statuses = result.statuses();
    List<RayRow> rows = new ArrayList<>();
    for (BlobRay blob : result.rays().blobs()) {
      rows.add(
          new RayRow(
              rows.size(),
              blob,
              statuses.get(rows.size()),
              blob.pinhole().map(any -> residuals.next()),
              ProjectRunner.holeOf(blob).filter(unwanted::contains).isPresent()));
    }
    return rows;
  }

  Optional<Run.Hole> hole() {
    return ProjectRunner.holeOf(blob);
  }

  /** The pixel that sends its chief ray. */
  public Optional<Point2> chiefPx() {
    return blob.beamScanPx().map(beam -> beam.chief().projectorPx());
  }

  /** Model minus measurement on the panel, as the mean over what the solver fits. */
  public Optional<Point2> missPx() {
    return residual
        .map(Residual::errorsPx)
        .filter(errors -> !errors.isEmpty())
        .map(Statistics::centroid);
  }

  String statusWord() {
    return unwanted ? "excluded" : status.name().toLowerCase(Locale.ROOT);
  }
}

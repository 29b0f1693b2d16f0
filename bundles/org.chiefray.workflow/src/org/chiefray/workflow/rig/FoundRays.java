package org.chiefray.workflow.rig;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.FloatImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Resolution;
import org.chiefray.scans.Window;
import org.chiefray.scans.lattice.Pinhole;
import org.chiefray.workflow.Configured;

/**
 * What the frames say, before any solver has run. Solving again needs no frame.
 *
 * @param preview the white frame, reduced
 * @param previewWindow the part of the scan that it shows
 * @param resolution the white frame's
 * @param services those that took part
 */
public record FoundRays(
    PanelSize panel,
    List<BlobRay> blobs,
    FloatImage preview,
    Window previewWindow,
    Optional<Resolution> resolution,
    ScannerFaults faults,
    List<Configured<?>> services,
    List<String> warnings) {
  /** Copies the lists. */
  public FoundRays {
    blobs = List.copyOf(blobs);
    services = List.copyOf(services);
    warnings = List.copyOf(warnings);
  }

  /** The blobs that make an observation, in the order of the observations. */
  public List<BlobRay> labelled() {
    return blobs.stream().filter(blob -> blob.pinhole().isPresent()).toList();
  }

  /** The number of masks that the labels name. */
  public int maskCount() {
    return 1
        + blobs.stream()
            .flatMap(blob -> blob.pinhole().stream())
            .mapToInt(Pinhole::mask)
            .max()
            .orElse(-1);
  }
}

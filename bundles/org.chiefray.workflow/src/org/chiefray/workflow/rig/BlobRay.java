package org.chiefray.workflow.rig;

import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Blob;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Window;
import org.chiefray.scans.lattice.Pinhole;

/**
 * All that is known of one blob.
 *
 * @param window where its patch lies in the scan
 * @param blob its light and decoding, in patch samples
 * @param beamScanPx its rays, landing in scan samples; empty if it is cut or cannot be read
 * @param pinhole empty if it has no beam, or belongs to no mask's lattice
 */
public record BlobRay(
    Spot spot, Window window, Blob blob, Optional<Beam> beamScanPx, Optional<Pinhole> pinhole) {}

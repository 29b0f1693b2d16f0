package org.chiefray.workflow.capture;

import java.util.List;

/**
 * A finished capture.
 *
 * @param kept the frames that an earlier run had taken
 * @param scans all that this run took, with checks and retakes
 */
public record CaptureResult(CaptureManifest manifest, int kept, int scans, List<String> warnings) {
  /** Copies the list. */
  public CaptureResult {
    warnings = List.copyOf(warnings);
  }
}

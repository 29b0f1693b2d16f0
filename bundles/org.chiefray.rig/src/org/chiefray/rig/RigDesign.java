package org.chiefray.rig;

import java.util.List;

/**
 * A rig to build, and what to expect of it.
 *
 * @param thicknessMm the thickest sheet whose holes pass enough slanting light
 * @param dpi the resolution to scan at
 * @param blobs how many the image's edge does not cut
 * @param fill the largest width of a blob over the distance to its neighbour; at 1 they touch
 */
public record RigDesign(
    DesignRequest request,
    RigLayout layout,
    double thicknessMm,
    int dpi,
    int blobs,
    double fill,
    Forecast forecast,
    List<String> warnings) {
  /** Copies the list. */
  public RigDesign {
    warnings = List.copyOf(warnings);
  }
}

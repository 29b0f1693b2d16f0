package org.chiefray.scans;

import java.util.List;

/**
 * What the white and black frames show.
 *
 * @param spots the separate blobs
 * @param mergedShare the share of the light that lies in regions where blobs run together
 * @param contrast bright blobs' height above black, as a share of full scale; negative if the
 *     frames are exchanged
 * @param noise the deviation of white minus black, on the same scale
 */
public record Survey(List<Spot> spots, double mergedShare, double contrast, double noise) {
  /** Copies the list. */
  public Survey {
    spots = List.copyOf(spots);
  }
}

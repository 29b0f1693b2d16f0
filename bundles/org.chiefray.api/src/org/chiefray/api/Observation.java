package org.chiefray.api;

import java.util.List;
import java.util.Optional;

/**
 * One projector pixel and the planes that its chief ray meets. It is kept or excluded as a whole.
 *
 * @param hits nearest first: a pinhole and then the scanner, or a single point of a board
 * @param beam for a blob, its rays, landing in the frame of the last hit
 */
public record Observation(Point2 projectorPx, List<Hit> hits, Optional<Beam> beam) {
  /** Copies the list, which must not be empty. */
  public Observation {
    hits = List.copyOf(hits);
    if (hits.isEmpty()) {
      throw new IllegalArgumentException("An observation needs a hit");
    }
  }

  /** The hit on the surface where the light lands. */
  public Hit lastHit() {
    return hits.get(hits.size() - 1);
  }
}

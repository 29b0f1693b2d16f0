package org.chiefray.api;

import java.util.List;

/**
 * The light that one pinhole lets through, in the coordinates of its patch.
 *
 * @param white its linear light under a white frame; the patch's corners may hold a neighbour's
 * @param outlinePx its rough border, in order
 */
public record Blob(FloatImage white, List<Point2> outlinePx, Decoding decoding) {
  /** Copies the list. */
  public Blob {
    outlinePx = List.copyOf(outlinePx);
  }
}

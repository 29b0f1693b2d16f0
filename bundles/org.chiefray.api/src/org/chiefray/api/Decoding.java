package org.chiefray.api;

import java.util.List;

/**
 * Which projector pixel lit each sample of a patch.
 *
 * @param column the projector's x, or NaN where there is too little light
 * @param row the projector's y, likewise
 * @param confidence from 0 (a guess) to 1 (every part of the code that was used is clear)
 * @param crossings the sub-pixel measurements; a few may be wrong
 */
public record Decoding(
    FloatImage column, FloatImage row, FloatImage confidence, List<Crossing> crossings) {
  /** Copies the list. */
  public Decoding {
    crossings = List.copyOf(crossings);
  }
}

package org.chiefray.profile;

import java.util.List;

/**
 * The holes in one scan of a mask.
 *
 * @param holes their places, by the resolution that the scan states
 */
public record MaskScan(String name, List<Hole> holes) {
  /** Copies the list. */
  public MaskScan {
    holes = List.copyOf(holes);
  }

  /** The turn, scale and shift that carry columns and rows nearest to the places. */
  Similarity layout() {
    return Similarity.fit(
        holes.stream().map(hole -> hole.nominalMm(1)).toList(),
        holes.stream().map(Hole::mm).toList());
  }

  /** Each hole's offset from its ideal place, along the lattice's own axes, for a given pitch. */
  List<Hole> errors(double pitchMm) {
    Similarity toCells = layout().inverse();
    return holes.stream()
        .map(hole -> hole.with(toCells.apply(hole.mm()).minus(hole.nominalMm(1)).times(pitchMm)))
        .toList();
  }
}

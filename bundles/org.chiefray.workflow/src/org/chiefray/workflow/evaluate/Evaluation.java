package org.chiefray.workflow.evaluate;

import java.util.List;
import org.chiefray.board.Corner;
import org.chiefray.geometry.PairedTest;

/**
 * The outcome of a dot test.
 *
 * @param corners those that got a dot, in the order of every calibration's misses
 * @param photographed whether the dots themselves were photographed, or placed by the Gray codes
 */
public record Evaluation(
    List<Corner> anchors,
    List<Corner> corners,
    List<Misses> misses,
    boolean photographed,
    List<String> warnings) {
  /** Copies the lists. */
  public Evaluation {
    anchors = List.copyOf(anchors);
    corners = List.copyOf(corners);
    misses = List.copyOf(misses);
    warnings = List.copyOf(warnings);
  }

  /** The test of two calibrations' misses, corner by corner. */
  public PairedTest compare(int first, int second) {
    return PairedTest.of(misses.get(first).lengthsMm(), misses.get(second).lengthsMm());
  }
}

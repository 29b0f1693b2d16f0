package org.chiefray.workflow.experiments;

import java.util.List;
import java.util.Optional;
import org.chiefray.workflow.evaluate.Evaluation;

/**
 * All simulated results for one condition.
 *
 * @param rig by the paper's method
 * @param precise by the default preset, from the same scans
 * @param ellipse with ellipse centres, where the paper has that too
 * @param dots of the rig, the board and the precise calibration, in that order
 */
public record Outcome(
    Condition condition,
    Figures rig,
    Figures precise,
    Figures board,
    Optional<Figures> ellipse,
    StripeContrast masked,
    StripeContrast bare,
    ExclusionCurve exclusions,
    Evaluation dots,
    List<String> warnings) {
  /** Copies the list. */
  public Outcome {
    warnings = List.copyOf(warnings);
  }
}

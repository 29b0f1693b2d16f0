package org.chiefray.workflow.board;

import org.chiefray.api.ChiefrayException;

/** A pose that cannot be used, and why. */
public record SkippedPose(String name, ChiefrayException reason) {
  /** For a warning. */
  public String sentence() {
    return "Skipped " + name + ": " + reason.getMessage();
  }
}

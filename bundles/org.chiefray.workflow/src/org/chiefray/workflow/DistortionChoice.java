package org.chiefray.workflow;

import org.chiefray.api.DistortionModel;

/** Which lens distortion the user wants fitted. */
public enum DistortionChoice {
  /** Auto for precise scans, else none. */
  DEFAULT(DistortionModel.NONE),
  /** Terms are added only if held-out rays call for them. */
  AUTO(DistortionModel.NONE),
  /** No term. */
  NONE(DistortionModel.NONE),
  /** The two main radial terms. */
  K1K2(DistortionModel.K1K2),
  /** All five. */
  FULL(DistortionModel.FULL);

  private final DistortionModel first;

  DistortionChoice(DistortionModel first) {
    this.first = first;
  }

  /** The model that a fit starts with. */
  public DistortionModel first() {
    return first;
  }
}

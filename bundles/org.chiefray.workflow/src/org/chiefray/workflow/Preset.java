package org.chiefray.workflow;

import java.util.Map;
import java.util.Optional;

/** A set of services that belong together. */
public enum Preset {
  /** The most accurate. */
  PRECISE("sub-pixel", "thin-lens", "robust"),
  /** The method as Sugimoto et al. published it. */
  PAPER("circle", "zhang", "local-minimum");

  private final Map<ServiceKind, String> ids;

  Preset(String extractor, String solver, String outliers) {
    ids =
        Map.of(
            ServiceKind.CHIEF_RAY_EXTRACTOR,
            extractor,
            ServiceKind.SOLVER,
            solver,
            ServiceKind.OUTLIER_STRATEGY,
            outliers);
  }

  /** Empty for the kinds that follow from the capture. */
  Optional<String> serviceId(ServiceKind kind) {
    return Optional.ofNullable(ids.get(kind));
  }
}

package org.chiefray.workflow;

import java.util.Arrays;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.Decoder;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Plugin;
import org.chiefray.api.Solver;

/** The interfaces that a plug-in may register under, in the order of the data flow. */
public enum ServiceKind {
  PATTERN_SOURCE(PatternSource.class, "pattern source"),
  ACQUISITION_DEVICE(AcquisitionDevice.class, "acquisition device"),
  DECODER(Decoder.class, "decoder"),
  CHIEF_RAY_EXTRACTOR(ChiefRayExtractor.class, "chief-ray extractor"),
  SOLVER(Solver.class, "solver"),
  OUTLIER_STRATEGY(OutlierStrategy.class, "outlier strategy");

  private final Class<? extends Plugin> type;
  private final String noun;

  ServiceKind(Class<? extends Plugin> type, String noun) {
    this.type = type;
    this.noun = noun;
  }

  public Class<? extends Plugin> type() {
    return type;
  }

  /** What messages call one service of this kind. */
  public String noun() {
    return noun;
  }

  static String nounFor(Class<?> type) {
    return Arrays.stream(values())
        .filter(kind -> kind.type == type)
        .map(ServiceKind::noun)
        .findFirst()
        .orElse("service");
  }
}

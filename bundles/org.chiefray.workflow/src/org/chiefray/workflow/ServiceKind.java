package org.chiefray.workflow;

import java.util.Arrays;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.Decoder;
import org.chiefray.api.Exporter;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Plugin;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Solver;

/** The interfaces that a plug-in may register under, in the order of the data flow. */
public enum ServiceKind {
  PATTERN_SOURCE(PatternSource.class, "pattern source", "patterns"),
  PATTERN_DISPLAY(PatternDisplay.class, "pattern display", "display"),
  ACQUISITION_DEVICE(AcquisitionDevice.class, "acquisition device", "device"),
  DECODER(Decoder.class, "decoder", "decoder"),
  CHIEF_RAY_EXTRACTOR(ChiefRayExtractor.class, "chief-ray extractor", "extractor"),
  SOLVER(Solver.class, "solver", "solver"),
  OUTLIER_STRATEGY(OutlierStrategy.class, "outlier strategy", "outliers"),
  EXPORTER(Exporter.class, "exporter", "format"),
  POSE_SOURCE(PoseSource.class, "pose source", "source");

  private final Class<? extends Plugin> type;
  private final String noun;
  private final String option;

  ServiceKind(Class<? extends Plugin> type, String noun, String option) {
    this.option = option;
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

  /** The option, without its dashes, and the stored field that name a service of this kind. */
  public String option() {
    return option;
  }

  static ServiceKind of(Class<?> type) {
    return Arrays.stream(values()).filter(kind -> kind.type == type).findFirst().orElseThrow();
  }

  static String nounFor(Class<?> type) {
    return Arrays.stream(values())
        .filter(kind -> kind.type == type)
        .map(ServiceKind::noun)
        .findFirst()
        .orElse("service");
  }
}

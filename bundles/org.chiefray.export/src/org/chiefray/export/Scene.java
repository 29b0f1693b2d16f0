package org.chiefray.export;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pose;
import org.chiefray.api.Settings;

/** What a renderer needs beyond the calibration: a unit, and the clipping planes in it. */
record Scene(Unit unit, double near, double far) {
  private static final Parameter<Double> NEAR =
      Parameter.number("near", 100, 0.001, 1e9, "mm", "The near clipping plane.");
  private static final Parameter<Double> FAR =
      Parameter.number("far", 100_000, 0.001, 1e9, "mm", "The far clipping plane.");

  static List<Parameter<?>> parameters(Parameter<String> unit) {
    return List.of(unit, NEAR, FAR);
  }

  static Scene of(Settings settings, Parameter<String> unitSetting) {
    if (settings.get(NEAR) >= settings.get(FAR)) {
      throw new ChiefrayException(
          "The near clipping plane is not nearer than the far one.", "Set near to less than far.");
    }
    Unit unit = Unit.of(settings.get(unitSetting));
    return new Scene(unit, unit.fromMm(settings.get(NEAR)), unit.fromMm(settings.get(FAR)));
  }

  /** From an OpenGL camera at the projector to the world. */
  Optional<Pose> eyeToWorld(ExportJob job) {
    return unit.poseOf(job).map(Matrices::eyeToWorld);
  }
}

package org.chiefray.workflow.use;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.files.Json;
import org.chiefray.geometry.Disagreement;
import org.chiefray.geometry.PinholeFit;
import org.chiefray.geometry.Poses;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.ResultJson;

/**
 * How far light misses if the first calibration is right and the second is used.
 *
 * @param onObject after the pose that is best for an object with depth
 * @param onScreen after the pose that is best for a flat screen, which hides more
 */
public record Comparison(
    SavedCalibration first,
    SavedCalibration second,
    double distanceMm,
    double depthMm,
    Disagreement onObject,
    Disagreement onScreen) {
  /** Where the object is. */
  public static final Parameter<Double> DISTANCE =
      Parameter.number(
          "distance", 3000, 1, 1e6, "mm", "From the lens to the middle of the object.");

  /**
   * Fits both poses.
   *
   * @param depthMm empty for a fifth of the distance
   */
  public static Comparison of(
      SavedCalibration first,
      SavedCalibration second,
      double distanceMm,
      Optional<Double> depthMm) {
    PanelSize panel = first.panel();
    if (!panel.equals(second.panel())) {
      throw new ChiefrayException(
          "One calibration is for " + panel + " pixels and the other for " + second.panel() + ".",
          "Compare two of the same projector.");
    }

    double depth = depthMm.orElse(Disagreement.USUAL_DEPTH_SHARE * DISTANCE.checked(distanceMm));
    return new Comparison(
        first,
        second,
        distanceMm,
        depth,
        Disagreement.of(first.intrinsics(), second.intrinsics(), panel, distanceMm, depth),
        Disagreement.of(first.intrinsics(), second.intrinsics(), panel, distanceMm, 0));
  }

  /** How far the best pose moves the lens. */
  public double shiftMm() {
    return onObject.pose().originMm().length();
  }

  /** How far it turns the projector. */
  public double turnDegrees() {
    return Poses.degreesBetween(Poses.IDENTITY, onObject.pose());
  }

  /** Whole sentences on what makes the figures doubtful. */
  public List<String> warnings() {
    return Stream.of("A", "B")
        .filter(
            name ->
                PinholeFit.foldedAt((name.equals("A") ? first : second).intrinsics(), first.panel())
                    .isPresent())
        .map(
            name ->
                "The distortion of "
                    + name
                    + " folds the image over, so its outer parts mean little. Calibrate with fewer terms.")
        .toList();
  }

  /** A PNG of the miss over the panel, at the object's front, middle and back. */
  public byte[] picture() {
    return DisagreementPicture.png(onObject, first.panel());
  }

  /** The figures, for scripts. */
  public ObjectNode json() {
    ObjectNode json = Json.object().put("distance_mm", distanceMm).put("depth_mm", depthMm);
    putMisses(json, onObject);
    putMisses(json.putObject("flat_screen"), onScreen);
    json.putObject("pose").put("shift_mm", shiftMm()).put("turn_degrees", turnDegrees());
    warnings().forEach(json.putArray("warnings")::add);
    ResultJson.putIntrinsics(json.putObject("a"), first.intrinsics());
    ResultJson.putIntrinsics(json.putObject("b"), second.intrinsics());
    return json;
  }

  private static void putMisses(ObjectNode json, Disagreement misses) {
    json.put("rms_px", misses.rmsPx())
        .put("max_px", misses.maxPx())
        .put("rms_mm", misses.rmsMm())
        .put("max_mm", misses.maxMm());
  }
}

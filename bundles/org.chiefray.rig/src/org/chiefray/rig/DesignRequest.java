package org.chiefray.rig;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Settings;

/**
 * A projector's data sheet, a scanner, and the limits of a bench.
 *
 * @param settings values of {@link #PARAMETERS}
 */
public record DesignRequest(PanelSize panel, Settings settings) {
  /** At the zoom that will be calibrated. */
  public static final Parameter<Double> THROW_RATIO =
      Parameter.number(
          "throw-ratio", 1.5, 0.3, 15, "", "The distance to the wall over the image's width");

  /** The shift of the image's centre, in half heights. */
  public static final Parameter<Double> OFFSET =
      Parameter.number(
          "offset",
          100,
          -300,
          300,
          "%",
          "0 for a centred image, 100 if its lower edge is on the lens's axis");

  /** The opening that the light leaves by, which is smaller than the glass. */
  public static final Parameter<Double> PUPIL =
      Parameter.number(
          "pupil",
          0,
          0,
          100,
          "mm",
          "The pupil's diameter; 0 for the focal length over the f-number");

  /** The smallest on the data sheet. */
  public static final Parameter<Double> F_NUMBER =
      Parameter.number("f-number", 0, 0, 32, "", "The lens's aperture, such as 2.4; 0 if unknown");

  /** At the zoom that will be calibrated. */
  public static final Parameter<Double> FOCAL_LENGTH =
      Parameter.number("focal-length", 0, 0, 500, "mm", "The lens's focal length; 0 if unknown");

  /** The projector keeps its working focus on the rig. */
  public static final Parameter<Double> FOCUS =
      Parameter.number(
          "focus", 2000, 200, 1e6, "mm", "The distance at which the projector is focused");

  /** Of the scanner. */
  public static final Parameter<Double> GLASS_LENGTH =
      Parameter.number(
          "glass-length", 297, 50, 1000, "mm", "The longer side of the scanner's glass");

  /** Of the scanner. */
  public static final Parameter<Double> GLASS_WIDTH =
      Parameter.number("glass-width", 216, 50, 1000, "mm", "Its shorter side");

  /** For a workshop that has one drill, or one sheet of perforated metal. */
  public static final Parameter<Double> PITCH =
      Parameter.number("pitch", 0, 0, 50, "mm", "The spacing of the holes; 0 to have it chosen");

  /** The paper's size by default. */
  public static final Parameter<Double> HOLE =
      Parameter.number("hole", 0.3, 0.1, 2, "mm", "The diameter of a hole");

  /** The pupil lies inside the housing, so nothing can stand right at it. */
  public static final Parameter<Double> NEAREST =
      Parameter.number(
          "nearest",
          60,
          10,
          2000,
          "mm",
          "The least distance from the pupil to any part of the rig");

  /** The length of the bench. */
  public static final Parameter<Double> FARTHEST =
      Parameter.number(
          "farthest", 1000, 100, 5000, "mm", "The greatest distance from the pupil to the scanner");

  /** In the order of a form. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(
          THROW_RATIO,
          OFFSET,
          PUPIL,
          F_NUMBER,
          FOCAL_LENGTH,
          FOCUS,
          GLASS_LENGTH,
          GLASS_WIDTH,
          PITCH,
          HOLE,
          NEAREST,
          FARTHEST);

  private static final double USUAL_F_NUMBER = 2.4;

  /** A 0.65 inch panel. */
  private static final double USUAL_PANEL_WIDTH_MM = 14.4;

  private static final double LEAST_F_NUMBER = 0.7;

  /** Refuses values that contradict each other. */
  public DesignRequest {
    double fNumber = settings.get(F_NUMBER);
    if (fNumber > 0 && fNumber < LEAST_F_NUMBER) {
      throw new ChiefrayException(
          "No projector has an f-number of " + fNumber + ".",
          "For a lens marked F/2.4 or 1:2.4, give 2.4.");
    }
    if (settings.get(PUPIL) > 0 && fNumber + settings.get(FOCAL_LENGTH) > 0) {
      throw new ChiefrayException(
          "The pupil is given twice.",
          "Give either its diameter, or the f-number and the focal length.");
    }
    if (settings.get(PITCH) > 0) {
      MaskSheet.checkHoles(settings.get(PITCH), settings.get(HOLE));
    }
  }

  /** The pupil's diameter, with usual values for what is not known. */
  public double pupilMm() {
    if (settings.get(PUPIL) > 0) {
      return settings.get(PUPIL);
    }
    double focalMm =
        settings.get(FOCAL_LENGTH) > 0
            ? settings.get(FOCAL_LENGTH)
            : settings.get(THROW_RATIO) * USUAL_PANEL_WIDTH_MM;
    return focalMm / (settings.get(F_NUMBER) > 0 ? settings.get(F_NUMBER) : USUAL_F_NUMBER);
  }

  boolean guessesPupil() {
    return settings.get(PUPIL) == 0
        && (settings.get(F_NUMBER) == 0 || settings.get(FOCAL_LENGTH) == 0);
  }

  /** What the data sheet amounts to. */
  public Intrinsics intrinsics() {
    double focalPx = settings.get(THROW_RATIO) * panel.width();
    return new Intrinsics(
        focalPx,
        focalPx,
        (panel.width() - 1) / 2.0,
        (panel.height() - 1) / 2.0 + settings.get(OFFSET) / 200 * panel.height(),
        Distortion.NONE);
  }

  /** How far the image's centre lies above the lens's axis. */
  public double aimDegrees() {
    return Math.toDegrees(
        Math.atan(settings.get(OFFSET) / 200 * panel.height() / intrinsics().fy()));
  }
}

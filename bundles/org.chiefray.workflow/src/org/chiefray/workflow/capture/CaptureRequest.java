package org.chiefray.workflow.capture;

import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;

/**
 * What a user asks of a capture. On resuming, whatever is left open comes from the manifest.
 *
 * @param recipe names the device, the patterns and the display, and holds their settings
 * @param monitor the number of the monitor that is the projector
 * @param settleSeconds the wait between showing a pattern and taking its frame
 * @param skipRigCheck for frames that are not of a pinhole rig
 * @param retakes how often a frame that looks wrong is taken again; 0 takes each frame on trust
 */
public record CaptureRequest(
    Optional<PanelSize> panel,
    Recipe recipe,
    Optional<Integer> monitor,
    Optional<Double> settleSeconds,
    boolean skipRigCheck,
    int retakes) {
  /** Enough for a projector that is slow now and then. */
  public static final int DEFAULT_RETAKES = 3;

  private static final int MOST_RETAKES = 10;
  private static final int MOST_SETTLE_SECONDS = 600;

  /** Refuses numbers out of range. */
  public CaptureRequest {
    if (retakes < 0 || retakes > MOST_RETAKES) {
      throw new ChiefrayException(
          retakes + " retakes are not possible.", "Give 0 to " + MOST_RETAKES + ".");
    }
    if (settleSeconds
        .filter(seconds -> !(seconds >= 0 && seconds <= MOST_SETTLE_SECONDS))
        .isPresent()) {
      throw new ChiefrayException(
          "A settle time of " + settleSeconds.get() + " s is not possible.",
          "Give 0 to " + MOST_SETTLE_SECONDS + " seconds.");
    }
  }

  /** With the defaults for all else. */
  public static CaptureRequest of(Optional<PanelSize> panel, Recipe recipe) {
    return new CaptureRequest(
        panel, recipe, Optional.empty(), Optional.empty(), false, DEFAULT_RETAKES);
  }

  /** Returns this if a capture can start from it alone, with no manifest. */
  public CaptureRequest requireComplete() {
    if (panel.isEmpty() || recipe.serviceId(ServiceKind.ACQUISITION_DEVICE).isEmpty()) {
      throw new ChiefrayException(
          "There is no capture to go on with, and a new one needs a device and the projector's size.",
          "Give --device ID and --projector WxH.");
    }
    return this;
  }
}

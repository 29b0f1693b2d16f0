package org.chiefray.device.camera;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Settings;
import org.opencv.videoio.Videoio;

/** Switches a camera's automatic controls off, and back on afterwards: drivers remember them. */
final class Locks {
  /** Changes one of OpenCV's capture properties, and says whether the driver took it. */
  interface Setter {
    boolean set(int property, double value);
  }

  private final IntToDoubleFunction getter;
  private final Setter setter;
  private final Map<Integer, Double> original = new LinkedHashMap<>();

  Locks(IntToDoubleFunction getter, Setter setter) {
    this.getter = getter;
    this.setter = setter;
  }

  /** Returns whether the exposure is now fixed. */
  boolean lock(Settings settings, boolean videoForLinux) {
    int exposure = settings.get(CameraDevice.EXPOSURE);
    int focus = settings.get(CameraDevice.FOCUS);
    // Video4Linux takes an entry of a menu, where 1 is manual; the others take a switch.
    boolean fixed =
        manual(Videoio.CAP_PROP_AUTO_EXPOSURE, videoForLinux ? 1 : 0, Videoio.CAP_PROP_EXPOSURE);
    manual(Videoio.CAP_PROP_AUTOFOCUS, 0, Videoio.CAP_PROP_FOCUS);
    manual(Videoio.CAP_PROP_AUTO_WB, 0, Videoio.CAP_PROP_WB_TEMPERATURE);
    if (exposure != CameraDevice.EXPOSURE.defaultValue()) {
      demand(Videoio.CAP_PROP_EXPOSURE, exposure, "exposure");
    }
    if (focus != CameraDevice.FOCUS.defaultValue()) {
      demand(Videoio.CAP_PROP_FOCUS, focus, "focus");
    }
    return fixed;
  }

  private boolean manual(int automatic, double off, int control) {
    double mode = getter.applyAsDouble(automatic);
    double chosen = getter.applyAsDouble(control);
    if (!setter.set(automatic, off)) {
      return false;
    }
    original.put(automatic, mode);
    // Some cameras jump to their last manual value on leaving the automatic mode.
    setter.set(control, chosen);
    return true;
  }

  private void demand(int control, int value, String name) {
    boolean taken = setter.set(control, value);
    long actual = Math.round(getter.applyAsDouble(control));
    if (!taken || actual != value) {
      throw new ChiefrayException(
          "The camera does not take the "
              + name
              + " "
              + value
              + (taken ? "; it chose " + actual : "")
              + ".",
          "Give camera." + name + " a value that it has, or leave the setting out.");
    }
  }

  void restore() {
    original.forEach(setter::set);
    original.clear();
  }
}

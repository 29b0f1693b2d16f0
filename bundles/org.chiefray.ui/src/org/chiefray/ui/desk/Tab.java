package org.chiefray.ui.desk;

import java.util.Locale;

/** The views in the middle of the window. */
public enum Tab {
  RESULT,
  SCANS,
  SETTINGS,
  COMPARE;

  /** The id of its part in Application.e4xmi. */
  public String partId() {
    return "org.chiefray.ui." + name().toLowerCase(Locale.ROOT);
  }
}

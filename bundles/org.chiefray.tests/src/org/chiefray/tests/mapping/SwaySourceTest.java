package org.chiefray.tests.mapping;

import org.chiefray.api.PoseSource;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PoseSourceContract;
import org.chiefray.tests.Live;

/** The generated motion. */
public class SwaySourceTest extends PoseSourceContract {
  @Override
  protected PoseSource service() {
    return Live.services().get(PoseSource.class, "sway");
  }

  @Override
  protected Settings settings() {
    return Settings.DEFAULTS;
  }
}

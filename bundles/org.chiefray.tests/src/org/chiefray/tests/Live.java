package org.chiefray.tests;

import org.chiefray.workflow.Services;
import org.osgi.framework.FrameworkUtil;

/** The running framework that these tests live in. */
public final class Live {
  private Live() {}

  public static Services services() {
    return Services.of(FrameworkUtil.getBundle(Live.class).getBundleContext());
  }
}

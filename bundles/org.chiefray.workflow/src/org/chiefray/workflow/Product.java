package org.chiefray.workflow;

import java.util.Optional;
import org.osgi.framework.FrameworkUtil;

/** Facts about this build. */
public final class Product {
  private Product() {}

  /** The version, with the build's time stamp. */
  public static String version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Product.class))
        .map(bundle -> bundle.getVersion().toString())
        .orElse("unpackaged");
  }
}

package org.chiefray.cli;

import org.chiefray.workflow.Product;
import picocli.CommandLine;

/** What --version prints. */
final class Version implements CommandLine.IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"chiefray " + Product.version()};
  }
}

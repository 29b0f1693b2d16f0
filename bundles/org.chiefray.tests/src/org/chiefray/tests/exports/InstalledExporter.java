package org.chiefray.tests.exports;

import org.chiefray.api.Exporter;
import org.chiefray.api.tests.ExporterContract;
import org.chiefray.tests.Live;

/** The contract, for a service of the running framework. */
abstract class InstalledExporter extends ExporterContract {
  private final String id;

  InstalledExporter(String id) {
    this.id = id;
  }

  @Override
  protected Exporter service() {
    return Live.services().get(Exporter.class, id);
  }

  static boolean isJson(Exporter.FileType type) {
    return type.endings().contains(".json");
  }
}

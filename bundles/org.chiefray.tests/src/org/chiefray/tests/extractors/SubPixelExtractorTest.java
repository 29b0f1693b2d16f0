package org.chiefray.tests.extractors;

import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.tests.ChiefRayExtractorContract;
import org.chiefray.tests.Live;

class SubPixelExtractorTest extends ChiefRayExtractorContract {
  @Override
  protected ChiefRayExtractor service() {
    return Live.services().get(ChiefRayExtractor.class, "sub-pixel");
  }
}

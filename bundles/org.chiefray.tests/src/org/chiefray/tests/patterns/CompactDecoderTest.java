package org.chiefray.tests.patterns;

import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.tests.Live;

class CompactDecoderTest extends GrayDecoderTest {
  @Override
  protected PatternSequence sequence() {
    return Live.services().get(PatternSource.class, "compact").sequence(PANEL, Settings.DEFAULTS);
  }
}

package org.chiefray.tests.patterns;

import org.chiefray.api.Decoder;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.DecoderContract;
import org.chiefray.tests.Live;

class GrayDecoderTest extends DecoderContract {
  @Override
  protected Decoder service() {
    return Live.services().get(Decoder.class, "gray-code");
  }

  @Override
  protected PatternSequence sequence() {
    return Live.services().get(PatternSource.class, "gray").sequence(PANEL, Settings.DEFAULTS);
  }
}

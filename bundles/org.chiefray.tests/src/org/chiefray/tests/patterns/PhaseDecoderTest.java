package org.chiefray.tests.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Axis;
import org.chiefray.api.Decoder;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Point2;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.DecoderContract;
import org.chiefray.api.tests.LitDisc;
import org.chiefray.tests.Live;
import org.junit.jupiter.api.Test;

class PhaseDecoderTest extends DecoderContract {
  @Override
  protected Decoder service() {
    return Live.services().get(Decoder.class, "phase-shift");
  }

  @Override
  protected PatternSequence sequence() {
    return Live.services().get(PatternSource.class, "phase").sequence(PANEL, Settings.DEFAULTS);
  }

  @Test
  void unwrapsABlobWithTooLittleSpeckleAcrossTheLattice() {
    LitDisc small = new LitDisc(sequence(), new Point2(333, 333), 0.3, 7);
    assertThat(decode(List.of(small)).get(0).crossings()).isEmpty();
    List<LitDisc> all = new ArrayList<>(List.of(small));
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 4; column++) {
        all.add(new LitDisc(sequence(), new Point2(100 + 170 * column, 90 + 190 * row), 0.3, 20));
      }
    }
    double[] missesPx = small.missesPx(decode(all).get(0), Axis.COLUMN);
    assertThat(missesPx).isNotEmpty();
    assertThat(missesPx[missesPx.length - 1]).isLessThan(0.2);
  }
}

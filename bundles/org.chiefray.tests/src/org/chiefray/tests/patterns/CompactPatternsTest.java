package org.chiefray.tests.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PatternSourceContract;
import org.chiefray.tests.Live;
import org.junit.jupiter.api.Test;

class CompactPatternsTest extends PatternSourceContract {
  @Override
  protected PatternSource service() {
    return Live.services().get(PatternSource.class, "compact");
  }

  @Test
  void isEverySecondGrayFrameWithoutTheTwoFinestBits() {
    PanelSize panel = new PanelSize(800, 600);
    List<Pattern> gray =
        Live.services()
            .get(PatternSource.class, "gray")
            .sequence(panel, Settings.DEFAULTS)
            .patterns();
    assertThat(service().sequence(panel, Settings.DEFAULTS).patterns())
        .isEqualTo(
            IntStream.of(0, 2, 4, 6, 8, 10, 12, 14, 20, 22, 24, 26, 28, 30, 32, 34, 40, 41)
                .mapToObj(gray::get)
                .toList());
  }
}

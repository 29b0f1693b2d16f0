package org.chiefray.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
  @Test
  void namesThePlaceOfEachOptionOnce() {
    assertThat(Options.where("Correct --pitch or --dpi. Is --pitch right?"))
        .contains(
            "Here, --pitch is Settings › Rig › Pinhole pitch; --dpi is Settings › Rig › Scan resolution.");
  }

  @Test
  void prefersTheFieldsOfADialog() {
    assertThat(Options.where("Allow a finer --pitch.", Map.of("--pitch", "Pitch")))
        .contains("Here, --pitch is the field Pitch.");
  }

  @Test
  void leavesOtherWordsAlone() {
    String message = "/scans/hall--pitch is empty. Give --rig-check or --debug.";
    assertThat(Options.located(message)).isEqualTo(message);
  }
}

package org.chiefray.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTextTest {
  @Test
  void keepsTextFromBecomingAFormula() {
    for (String text : List.of("=1+1", "+1", "-1", "@a")) {
      assertThat(new CsvText(text)).hasToString("'" + text + "\n");
    }
    assertThat(new CsvText("\t=1", "\r=1", "a;=1", "say \"a\", b"))
        .hasToString("\"'\t=1\",\"'\r=1\",\"a;=1\",\"say \"\"a\"\", b\"\n");
  }

  @Test
  void leavesNumbersAsNumbers() {
    CsvText csv = new CsvText("a", "b", "c", "d");
    csv.number(-3).number(-0.12345, 3).number(Double.NaN).number(1e-7).endRow();
    assertThat(csv).hasToString("a,b,c,d\n-3,-0.123,,0.0000001\n");
  }

  @Test
  void refusesARowOfTheWrongLength() {
    assertThatThrownBy(() -> new CsvText("a", "b").empty().endRow())
        .isInstanceOf(IllegalStateException.class);
  }
}

package org.chiefray.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.junit.jupiter.api.Test;

class TypedTest {
  @Test
  void readsSizesAsPeopleTypeThem() {
    for (String text :
        List.of("1920x1080", "1920X1080", "1920\u00D71080", " 1920 x\u00A01080 px", "1920*1080")) {
      assertThat(Typed.panel(text)).isEqualTo(new PanelSize(1920, 1080));
    }
    assertThat(Typed.grid("9 X 7")).isEqualTo(new Grid(9, 7));
    for (String text : List.of("", "1920", "0x7", "9x7x2", "-9x7", "99999999999x7")) {
      assertThatThrownBy(() -> Typed.grid(text)).hasMessageContaining("is not a size");
    }
  }

  @Test
  void readsEitherDecimalMark() {
    Map.of("2,5", 2.5, "2.5", 2.5, "0,125", 0.125, "1.200", 1.2, "\u22121.234,5", -1234.5)
        .forEach((text, value) -> assertThat(Typed.number(text)).isEqualTo(value));
  }

  @Test
  void refusesWhatIsAmbiguousOrNoNumber() {
    assertThatThrownBy(() -> Typed.number("1,200")).hasMessageContaining("Write 1.2 or 1200.");
    for (String text : List.of("", "NaN", "Infinity", "1e999", "0x10", "5f", "1,2,3", "1 2")) {
      assertThatThrownBy(() -> Typed.number(text)).hasMessageContaining("is not a number");
    }
  }

  @Test
  void holdsValuesToTheirParameter() {
    Parameter<Integer> count = Parameter.integer("count", 1, 1, 5000, "", "");
    assertThat(Typed.value(count, " 12")).isEqualTo(12);
    for (String text : List.of("2.5", "1.000", "5001", "many")) {
      assertThatThrownBy(() -> Typed.value(count, text)).hasMessageContaining("setting count");
    }
    assertThat(Typed.value(Parameter.number("gap", 1, 0, 9, "mm", ""), "2,5 mm")).isEqualTo(2.5);
    assertThat(Typed.value(Parameter.flag("lamp", true, ""), "Off")).isFalse();
    assertThat(Typed.value(Parameter.choice("m", List.of("a", "b"), ""), "B")).isEqualTo("b");
  }

  @Property(tries = 200, seed = "1")
  void readsBackWhatJavaPrints(@ForAll @DoubleRange(min = -1e9, max = 1e9) @Scale(3) double value) {
    assertThat(Typed.number(Double.toString(value))).isEqualTo(value);
  }
}

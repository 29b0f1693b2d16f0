package org.chiefray.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chiefray.api.ChiefrayException;
import org.junit.jupiter.api.Test;

class ArgumentListTest {
  @Provide
  Arbitrary<List<String>> arguments() {
    return Arbitraries.strings().withChars("ab \t\n\\\"'{}$;*é").ofMaxLength(8).list().ofMaxSize(6);
  }

  @Property(seed = "4", tries = 300)
  void quotedArgumentsComeBackAsTheyWere(@ForAll("arguments") List<String> arguments) {
    String line =
        arguments.stream()
            .map(argument -> '"' + argument.replace("\"", "\"'\"'\"") + '"')
            .collect(Collectors.joining(" \t", " ", "\n"));
    assertThat(ArgumentList.split(line)).isEqualTo(arguments);
  }

  @Property(seed = "5", tries = 300)
  void aValueStaysOneArgument(@ForAll("arguments") List<String> parts) {
    String value = String.join("{output}", parts);
    assertThat(ArgumentList.fill(List.of("-o={output}", "{print}"), Map.of("output", value)))
        .containsExactly("-o=" + value, "{print}");
  }

  @Test
  void windowsPathsAreTypedAsTheyAre() {
    assertThat(
            ArgumentList.split("\"C:\\O'Brien's tools\\a.exe\" \\\\host\\b --to=\"D:\\c d\\\" ''"))
        .containsExactly("C:\\O'Brien's tools\\a.exe", "\\\\host\\b", "--to=D:\\c d\\", "");
  }

  @Test
  void anOpenQuoteIsRefused() {
    assertThatThrownBy(() -> ArgumentList.split("scan 'a b"))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContaining("character 6");
  }
}

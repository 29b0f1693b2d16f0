package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks values out of an exported text. */
record Exported(String text) {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?([eE]-?\\d+)?");
  private static final Pattern STRING = Pattern.compile("\"(\\\\.|[^\"\\\\\\n])*\"(?=;?\\n)");

  Exported(byte[] content) {
    this(new String(content, StandardCharsets.UTF_8));
  }

  /** The next numbers after the first place where a key stands. */
  double[] after(String key, int count) {
    double[] numbers =
        NUMBER
            .matcher(from(key).text)
            .results()
            .limit(count)
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    assertThat(numbers).hasSize(count);
    return numbers;
  }

  Exported from(String key) {
    assertThat(text).contains(key);
    return new Exported(text.substring(text.indexOf(key) + key.length()));
  }

  /** The string literal that follows a key and ends its line. The name must stand nowhere else. */
  Optional<String> literalAfter(String key) throws IOException {
    Matcher literal = STRING.matcher(from(key).text);
    assertThat(literal.lookingAt()).isTrue();
    assertThat(text).containsOnlyOnce("1+1");
    return Optional.of(new ObjectMapper().readTree(literal.group().replace("\\x3c", "<")).asText());
  }

  Optional<String> jsonAt(String pointer) throws IOException {
    return Optional.of(new ObjectMapper().readTree(text).at(pointer).asText());
  }
}

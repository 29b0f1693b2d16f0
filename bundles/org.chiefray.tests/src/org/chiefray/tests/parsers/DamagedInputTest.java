package org.chiefray.tests.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a file has suffered, its parser gives a possible value or one clear refusal. */
public class DamagedInputTest {
  private static final int TRIES = 250;
  private static final Pattern WORD = Pattern.compile("[-\\w.]+|\"[^\"]*\"|\\[[^\\[\\]]*\\]");
  private static final List<String> ODD_WORDS =
      List.of(
          "",
          "0",
          "-1",
          "0.5",
          "1e308",
          "1e999",
          "2147483648",
          "NaN",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "\"x\"",
          "\"\\u0000\"",
          "\"\\u001b[2J\"",
          "\u001b[2J",
          "9".repeat(1200),
          "\"" + "x".repeat(1200) + "\"");

  @TestFactory
  Stream<DynamicTest> acceptsItsSamplesAndSurvivesTheirDamage(@TempDir Path folder) {
    return Arrays.stream(Parser.values())
        .map(
            parser ->
                DynamicTest.dynamicTest(
                    parser.name(),
                    () -> {
                      List<byte[]> samples = parser.samples();
                      for (byte[] sample : samples) {
                        assertThat(parser.refusal(sample, folder)).isEmpty();
                      }
                      int refused = 0;
                      Random random = new Random(parser.name().hashCode());
                      for (int i = 0; i < TRIES; i++) {
                        byte[] damaged = damage(samples.get(i % samples.size()), random);
                        try {
                          refused += parser.refusal(damaged, folder).isPresent() ? 1 : 0;
                        } catch (RuntimeException | AssertionError e) {
                          throw new AssertionError(
                              parser
                                  + " fails on, in Base64, "
                                  + Base64.getEncoder().encodeToString(damaged),
                              e);
                        }
                      }
                      assertThat(refused).as("refused").isStrictlyBetween(0, TRIES);
                    }));
  }

  private static byte[] damage(byte[] sample, Random random) {
    StringBuilder text = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
    for (int changes = 1 + random.nextInt(2); changes > 0 && !text.isEmpty(); changes--) {
      // Headers come first, and hold most of what can go wrong.
      int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(200, text.length()));
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      List<MatchResult> words = WORD.matcher(text.toString()).results().toList();
      switch (random.nextInt(words.isEmpty() ? 5 : 9)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.setCharAt(at, "\0\1\177\200\377".charAt(random.nextInt(5)));
        case 2 -> text.delete(at, end);
        case 3 -> text.insert(at, text.substring(at, end));
        case 4 -> text.setLength(at);
        default -> {
          MatchResult word = words.get(random.nextInt(words.size()));
          text.replace(word.start(), word.end(), ODD_WORDS.get(random.nextInt(ODD_WORDS.size())));
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}

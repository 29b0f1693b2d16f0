package org.chiefray.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedTablesTest {
  @Property(tries = 150, seed = "7")
  void aTableReadsBackInEveryDialect(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String delimiter = pick(random, ",", ";", "\t", "|");
    String lineEnd = pick(random, "\n", "\r\n", "\r");
    char mark = !delimiter.equals(",") && random.nextBoolean() ? ',' : '.';
    List<String> columns = new ArrayList<>(List.of("view", "x", "y", "note"));
    Collections.shuffle(columns, random);
    StringBuilder text =
        new StringBuilder(
            pick(random, "", "Measured on Monday" + lineEnd)
                + String.join(delimiter, columns).toUpperCase(Locale.ROOT)
                + lineEnd);
    List<List<Object>> written = new ArrayList<>();
    for (int row = random.nextInt(6); row >= 0; row--) {
      String view = pick(random, "left", "7", "H\u00F6he", "a" + delimiter + "b", "say \"x\"");
      double x = random.nextGaussian() * Math.pow(10, random.nextInt(16) - 8);
      double y = (random.nextInt(4_000_000) - 2_000_000) / 1000.0;
      Map<String, String> cells =
          Map.of(
              "view",
              '"' + view.replace("\"", "\"\"") + '"',
              "note",
              pick(random, "", "ok"),
              "x",
              Double.toString(x).replace('.', mark),
              "y",
              Double.toString(y).replace('.', mark));
      text.append(columns.stream().map(cells::get).collect(Collectors.joining(delimiter)))
          .append(lineEnd.repeat(1 + random.nextInt(2)));
      written.add(List.of(view, x, y));
    }
    try (ScratchFolder folder = new ScratchFolder()) {
      Path file =
          Files.writeString(
              folder.path().resolve("points.csv"),
              text,
              Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));
      assertThat(
              PointTable.read(file, List.of("view"), List.of("x", "y")).stream()
                  .map(row -> List.<Object>of(row.text("view"), row.number("x"), row.number("y"))))
          .as(text.toString())
          .containsExactlyElementsOf(written);
    }
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  void refusesAnEndlessLineAndReadsALongRunOfCarriageReturns(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), "x\n1" + ",".repeat(1_000_000));
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("line past the limit");
    Files.writeString(file, "a\r\r\nb" + "\r".repeat(500_000) + "c\r");
    assertThat(TextFile.read(file)).isEqualTo("a\nb" + "\n".repeat(500_000) + "c\n");
  }
}

package org.chiefray.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chiefray.api.ChiefrayException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointTableTest {
  private static final String CLEAN = "view,x,u\n\u00E9,1.5,-2.125\nb,1200,4\n";
  private static final List<String> ROWS = List.of("\u00E9 1.5 -2.125", "b 1200.0 4.0");

  @TempDir Path folder;

  @Test
  void readsEachEncoding() throws IOException {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      assertThat(rows(("\uFEFF" + CLEAN).getBytes(name))).as(name).isEqualTo(ROWS);
    }
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertThat(rows(CLEAN.getBytes(name))).as(name).isEqualTo(ROWS);
    }
  }

  @Test
  void readsEachLayout() throws IOException {
    for (String text :
        List.of(
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.replace("u\n", "u\n,mm,(px)\n"),
            CLEAN.replace(',', '\t'),
            "# " + CLEAN.replace(",", "   "),
            "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
            "The 27\" rig, view x u\n\n" + CLEAN.replace("\nb", "\n,,\n# note\nview,x,u\nb"),
            "U (px), Note, \"View\" ,x_mm,\n\"-2,125\",\"a,\nb\",\u00E9,\"1,5\",\n4,,b,1200,",
            "view;x;u\n\u00E9;1,5;-2,125\nb;1.200,0;4")) {
      assertThat(rows(text.getBytes(StandardCharsets.UTF_8))).as(text).isEqualTo(ROWS);
    }
  }

  @Test
  void namesTheLineAndTheFault() {
    Map.of(
            "view;x;u\na;1,200;4", "Line 2 .* \"1,200\" for x, which may mean 1200 or 1.2",
            "view;x;u\na;1.200;4,5", "Line 2 .* may mean 1.2 or 1200",
            "t\nview,x,u\n\na,1,5,2,5", "Line 4 .* more cells",
            "view,x,u\na,1,2\na,NaN,2", "Line 3 .* not a number",
            "view,x,u\na,1", "Line 2 .* has no u",
            "view,x,u\na,1,2\n\"a,1,2", "Line 3 .* quotation mark",
            "view,x,X,u\na,1,2,3", "two columns x",
            "view,x (cm),u\na,1,2", "has no column x",
            "view,x,u\na,1,2\nTotal,1,2", "Line 3 .* sums up",
            "PK\3\4", "workbook")
        .forEach(
            (text, fault) ->
                assertThatThrownBy(() -> rows(text.getBytes(StandardCharsets.UTF_8)))
                    .isInstanceOf(ChiefrayException.class)
                    .hasMessageContaining("points.csv")
                    .hasMessageFindingMatch(fault));
  }

  @Test
  void refusesAFilePastTheLimitUnread() throws IOException {
    Path file = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(TextFile.MAX_MEGABYTES * 1_000_000L + 1);
    }
    assertThatThrownBy(() -> PointTable.read(file, List.of(), List.of("x")))
        .hasMessageContaining("limit of 128 MB");
  }

  private List<String> rows(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("points.csv"), bytes);
    return PointTable.read(file, List.of("view"), List.of("x", "u")).stream()
        .map(row -> row.text("view") + " " + row.number("x") + " " + row.number("u"))
        .toList();
  }
}

package org.chiefray.ui.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file workbench.json opens for ever, and a damaged one never stops the start. */
class MemoryTest {
  private static final String FORMAT_1 =
      """
      {"format": 1, "open": ["/data/hall"], "recent": ["/data/old"], "project": "/data/hall", "capture": "scans", "run": "",
       "view": "org.chiefray.ui.scans", "theme": "dark", "window": [10, 20, 1366, 768], "columns": [1900, 8100], "later": true}
      """;

  @TempDir Path folder;

  @Test
  void formatOneOpensAndUnknownFieldsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("workbench.json"), FORMAT_1);
    Memory memory = new Memory(file);
    memory.put("theme", "light");
    memory.save();
    Memory again = new Memory(file);
    assertThat(again.texts("open")).containsExactly("/data/hall");
    assertThat(again.text("theme", "")).isEqualTo("light");
    assertThat(again.numbers("window", 0, 0, 0, 0)).containsExactly(10, 20, 1366, 768);
    assertThat(file).content().contains("later");
  }

  @Test
  void aDamagedFileGivesTheDefaults() throws IOException {
    for (String text :
        List.of(
            "",
            "[1]",
            FORMAT_1.substring(0, 40),
            "{\"open\": 3, \"theme\": [], \"window\": [1, \"x\"]}")) {
      Memory memory = new Memory(Files.writeString(folder.resolve("workbench.json"), text));
      assertThat(memory.texts("open")).isEmpty();
      assertThat(memory.text("theme", "usual")).isEqualTo("usual");
      assertThat(memory.numbers("window", 5, 6)).containsExactly(5, 6);
    }
  }
}

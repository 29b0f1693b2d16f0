package org.chiefray.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiefray.api.ChiefrayException;

/** Reads a table of points. */
public final class PointTable {
  private PointTable() {}

  /** One row of the table. Columns go by the names that they were asked for with. */
  public static final class Row {
    private final int line;
    private final Map<String, String> cells;

    Row(int line, Map<String, String> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** Its line in the file, from 1. */
    public int line() {
      return line;
    }

    public String text(String column) {
      return cells.getOrDefault(column, "");
    }

    public double number(String column) {
      return Typed.number(text(column));
    }
  }

  /** Reads the named columns of every row. */
  public static List<Row> read(Path file, List<String> textColumns, List<String> numberColumns) {
    try {
      List<String> lines = Files.readAllLines(file);
      List<String> header = List.of(lines.get(0).split(","));
      if (!header.containsAll(textColumns) || !header.containsAll(numberColumns)) {
        throw new ChiefrayException(file + " lacks a column.", "Check its header.");
      }
      List<Row> rows = new ArrayList<>();
      for (int i = 1; i < lines.size(); i++) {
        String[] cells = lines.get(i).split(",");
        Map<String, String> named = new HashMap<>();
        for (int c = 0; c < cells.length; c++) {
          named.put(header.get(c), cells[c]);
        }
        rows.add(new Row(i + 1, named));
      }
      return rows;
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".", "Check the path.", e);
    }
  }
}

package org.chiefray.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Builds a CSV file, cell by cell, in which a spreadsheet never takes text for a formula. */
public final class CsvText {
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");
  // Semicolons and tabs too, since spreadsheets in many countries split at those.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^\\s|\\s$");

  private final StringBuilder lines = new StringBuilder();
  private final List<String> cells = new ArrayList<>();
  private final int columns;

  /** Starts the file with its header. */
  public CsvText(String... header) {
    columns = header.length;
    for (String name : header) {
      text(name);
    }
    endRow();
  }

  /** Adds text. An apostrophe goes before any that would start a formula. */
  public CsvText text(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    cells.add(NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert);
    return this;
  }

  /** Adds a number with the digits that it takes to read it back; an empty cell if not finite. */
  public CsvText number(double value) {
    cells.add(Double.isFinite(value) ? Decimals.plain(value) : "");
    return this;
  }

  /** Adds a number with so many decimals; an empty cell if it is not finite. */
  public CsvText number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return empty();
    }
    cells.add(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
    return this;
  }

  /** Adds a cell whose value is unknown. */
  public CsvText empty() {
    return text("");
  }

  /** Ends a row, which must have a cell for each column. */
  public CsvText endRow() {
    if (cells.size() != columns) {
      throw new IllegalStateException(cells.size() + " cells in a row of " + columns + " columns");
    }
    lines.append(String.join(",", cells)).append('\n');
    cells.clear();
    return this;
  }

  /** The header and every row that has been ended. */
  @Override
  public String toString() {
    return lines.toString();
  }
}

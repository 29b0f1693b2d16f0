package org.chiefray.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chiefray.api.ChiefrayException;

/** Reads a table of points from CSV, as people and spreadsheets save it. */
public final class PointTable {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 1_000_000;

  /** Empty rows take time too. */
  private static final int MAX_LINES = 3 * MAX_ROWS;

  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand total", "sum", "mean", "average");

  private final Path file;
  private final List<String> columns;
  private final int firstNumber;
  private final TableHeader header;
  private final DecimalMarks marks;
  private final List<Row> rows = new ArrayList<>();

  /** One row of the table. Columns go by the names that they were asked for with. */
  public static final class Row {
    private final int line;
    private final List<String> columns;
    private final List<String> cells;
    private final double[] numbers;

    private Row(int line, List<String> columns, List<String> cells) {
      this.line = line;
      this.columns = columns;
      this.cells = cells;
      numbers = new double[cells.size()];
      Arrays.fill(numbers, Double.NaN);
    }

    /** Its line in the file, from 1. */
    public int line() {
      return line;
    }

    /** Trimmed, and never empty. */
    public String text(String column) {
      return cells.get(index(column));
    }

    /** Always finite. */
    public double number(String column) {
      double number = numbers[index(column)];
      if (Double.isNaN(number)) {
        throw new IllegalArgumentException("Not read as a number: " + column);
      }
      return number;
    }

    private int index(String column) {
      int index = columns.indexOf(column);
      if (index < 0) {
        throw new IllegalArgumentException("Not read: " + column);
      }
      return index;
    }
  }

  private PointTable(Path file, List<String> columns, int firstNumber, TableHeader header) {
    this.file = file;
    this.columns = columns;
    this.firstNumber = firstNumber;
    this.header = header;
    marks = new DecimalMarks(header.delimiter());
  }

  /**
   * Reads the named columns of every row, and ignores the others. There is at least one row.
   *
   * @throws ChiefrayException naming the line and the cell that is missing, wrong or ambiguous
   */
  public static List<Row> read(Path file, List<String> textColumns, List<String> numberColumns) {
    List<String> columns = Stream.concat(textColumns.stream(), numberColumns.stream()).toList();
    String text = TextFile.read(file);
    if (text.isBlank()) {
      throw new ChiefrayException(file + " is empty.", "Save the points again.");
    }
    PointTable table =
        new PointTable(file, columns, textColumns.size(), TableHeader.find(file, text, columns));
    table.parse(text);
    if (table.rows.isEmpty()) {
      throw new ChiefrayException(file + " has no rows below its header.", "Add the points.");
    }
    table.rows.forEach(table::settleNumbers);
    return List.copyOf(table.rows);
  }

  private void parse(String text) {
    int start = 0;
    for (int above = 1; above < header.line(); above++) {
      start = text.indexOf('\n', start) + 1;
    }
    int line = header.line();
    try (CSVParser parser = TableHeader.parser(text.substring(start), header.delimiter())) {
      for (CSVRecord record : parser) {
        if (line > MAX_LINES) {
          throw refusal(
              line, "is past the limit of " + MAX_LINES + " lines", "Remove the empty rows.");
        }
        add(line, record.stream().map(Characters::plain).toList());
        line = header.line() + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw refusal(line, "has a quotation mark without its pair", "Close or remove it.");
    }
  }

  private void add(int line, List<String> all) {
    List<String> cells =
        columns.stream().map(header::indexOf).map(i -> i < all.size() ? all.get(i) : "").toList();
    // A row of nothing but units is as good as empty.
    if (all.stream().allMatch(TableHeader::isBlankOrUnit) || isRemark(all.get(0), cells)) {
      return;
    }
    if (all.stream().skip(header.names().size()).anyMatch(cell -> !cell.isEmpty())) {
      throw refusal(
          line,
          "has more cells than the header has names",
          "Name every column; with decimal commas, separate the cells by semicolons.");
    }
    if (SUMMARIES.contains(all.get(0).toLowerCase(Locale.ROOT).replace(":", ""))) {
      throw refusal(line, "sums up other rows and is no point", "Remove the row.");
    }
    if (rows.size() == MAX_ROWS) {
      throw refusal(line, "is past the limit of " + MAX_ROWS + " rows", "Use fewer points.");
    }
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).isEmpty()) {
        throw refusal(line, "has no " + columns.get(i), "Fill in the cell or remove the row.");
      }
      if (i >= firstNumber) {
        Numeral numeral = Numeral.of(cells.get(i));
        if (!numeral.isNumber()) {
          throw refusal(
              line, has(cells, i) + ", which is not a number", "Correct it or remove the row.");
        }
        marks.observe(cells.get(i), numeral);
      }
    }
    rows.add(new Row(line, columns, cells));
  }

  /** A comment, or the header, which joined files repeat. A view may be called #1, though. */
  private boolean isRemark(String first, List<String> cells) {
    return first.startsWith("#")
            && cells.stream().skip(firstNumber).noneMatch(cell -> Numeral.of(cell).isNumber())
        || IntStream.range(0, cells.size())
            .allMatch(i -> TableHeader.name(cells.get(i)).equalsIgnoreCase(columns.get(i)));
  }

  private void settleNumbers(Row row) {
    for (int i = firstNumber; i < columns.size(); i++) {
      Numeral numeral = Numeral.of(row.cells.get(i));
      OptionalDouble value = marks.value(row.cells.get(i), numeral);
      if (value.isEmpty()) {
        throw refusal(
            row.line,
            has(row.cells, i)
                + ", which may mean "
                + Decimals.plain(numeral.withPoint().orElseThrow())
                + " or "
                + Decimals.plain(numeral.withComma().orElseThrow()),
            "Save it with decimal points, commas between cells and no thousands separators.");
      }
      row.numbers[i] = value.getAsDouble();
    }
  }

  private String has(List<String> cells, int index) {
    return "has " + Characters.quoted(cells.get(index)) + " for " + columns.get(index);
  }

  private ChiefrayException refusal(int line, String fault, String nextStep) {
    return new ChiefrayException("Line " + line + " of " + file + " " + fault + ".", nextStep);
  }
}

package org.chiefray.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.chiefray.api.ChiefrayException;

/**
 * The line of a table that names its columns, and so shows how the cells are separated.
 *
 * @param line from 1
 * @param names in lower case and without units
 */
record TableHeader(int line, char delimiter, List<String> names) {
  private static final int MAX_LINES_ABOVE = 200;
  private static final int MAX_CHARACTERS = 100_000;
  private static final Pattern DECORATION =
      Pattern.compile("^# ?|[ _/]?[(\\[]?(?<![a-z])(mm|px|pixels?)[)\\]]?$");

  /** The first line that names every wanted column. */
  static TableHeader find(Path file, String text, List<String> wanted) {
    List<String> lines = text.lines().limit(MAX_LINES_ABOVE + 1).toList();
    TableHeader best = new TableHeader(0, ',', List.of());
    for (int i = 0; i < lines.size(); i++) {
      for (char delimiter : ",;\t| ".toCharArray()) {
        TableHeader header = new TableHeader(i + 1, delimiter, names(lines.get(i), delimiter));
        int missing = header.missing(wanted).size();
        // A title such as "Columns view x y u v" is no header if a real one follows.
        if (missing < best.missing(wanted).size()
            || (missing == 0 && best.delimiter == ' ' && delimiter != ' ')) {
          best = header;
        }
      }
    }
    best.check(file, wanted);
    return best;
  }

  static String name(String cell) {
    return DECORATION.matcher(Characters.plain(cell).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  static boolean isBlankOrUnit(String cell) {
    return name(cell).isEmpty();
  }

  static CSVParser parser(String text, char delimiter) throws IOException {
    return CSVParser.parse(
        delimiter == ' ' ? text.replaceAll("[ \t]+", " ").replaceAll("(?m)\\A# |^ | $", "") : text,
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .get());
  }

  int indexOf(String column) {
    return names.indexOf(name(column));
  }

  private List<String> missing(List<String> wanted) {
    return wanted.stream().filter(column -> indexOf(column) < 0).toList();
  }

  private void check(Path file, List<String> wanted) {
    String nextStep = "Head the table with the names " + String.join(",", wanted) + ", each once.";
    if (line == 0) {
      throw new ChiefrayException(file + " has no header that names its columns.", nextStep);
    }
    if (!missing(wanted).isEmpty()) {
      throw new ChiefrayException(
          where(file) + " has no column " + String.join(" or ", missing(wanted)) + ".", nextStep);
    }
    for (String column : wanted) {
      if (indexOf(column) != names.lastIndexOf(name(column))) {
        throw new ChiefrayException(where(file) + " has two columns " + column + ".", nextStep);
      }
    }
  }

  private String where(Path file) {
    return "The header on line " + line + " of " + file;
  }

  private static List<String> names(String line, char delimiter) {
    if (line.length() > MAX_CHARACTERS) {
      return List.of();
    }
    try (CSVParser parser = parser(line, delimiter)) {
      List<String> names =
          new ArrayList<>(parser.stream().flatMap(r -> r.stream()).map(TableHeader::name).toList());
      while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
        names.remove(names.size() - 1);
      }
      return names;
    } catch (IOException | UncheckedIOException e) {
      // Quotes that do not pair up under this delimiter: a title, or another delimiter.
      return List.of();
    }
  }
}

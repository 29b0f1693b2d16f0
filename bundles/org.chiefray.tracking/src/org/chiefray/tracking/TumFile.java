package org.chiefray.tracking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.files.TextFile;
import org.chiefray.files.Typed;

/** The rows of a TUM file, also as a spreadsheet saves them. */
final class TumFile {
  private static final int MAX_ROWS = 1_000_000;
  private static final int MAX_ROW_CHARACTERS = 1000;
  private static final int COLUMNS = 8;
  private static final String LAYOUT =
      "Give rows of eight numbers: timestamp tx ty tz qx qy qz qw.";
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?\\d{1,30}+(\\.\\d*+)?([eE][-+]?\\d{1,2})?");
  private static final Pattern UNKNOWN = Pattern.compile("(?i)[-+]?nan|");

  private static final Pattern W_FIRST =
      Pattern.compile("(?i)q[a-z_.]{0,12}w\\b.{0,8}q[a-z_.]{0,12}x\\b");
  private static final List<Pattern> SEPARATORS =
      Stream.of(";", "\t", ",", "\\h+").map(Pattern::compile).toList();

  /** Counted from the first row. */
  final List<Double> timesSeconds = new ArrayList<>();

  final List<Optional<Pose>> poses = new ArrayList<>();
  private final double mmPerUnit;
  private double startSeconds;

  TumFile(Path file, double mmPerUnit, Progress progress) {
    this.mmPerUnit = mmPerUnit;
    Iterator<String> lines = TextFile.read(file, LAYOUT).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      progress.checkCancelled();
      try {
        read(lines.next().replace("\"", ""));
      } catch (IllegalArgumentException e) {
        throw new ChiefrayException(
            file + ", line " + number + ": " + e.getMessage() + ".", LAYOUT, e);
      } catch (ChiefrayException e) {
        throw new ChiefrayException(
            file + ", line " + number + ": " + e.problem(), e.nextStep(), e);
      }
    }
    if (poses.stream().allMatch(Optional::isEmpty)) {
      throw new ChiefrayException(file + " holds no pose.", LAYOUT);
    }
  }

  private void read(String line) {
    if (poses.isEmpty() && W_FIRST.matcher(line).find()) {
      throw new IllegalArgumentException("these columns have qw before qx");
    }
    int comment = line.indexOf('#');
    String row = comment < 0 ? line : line.substring(0, comment);
    if (row.chars().allMatch(c -> c <= ' ' || Character.isSpaceChar(c) || c == ',' || c == ';')
        || row.matches("sep=.")) {
      return;
    }
    if (row.length() > MAX_ROW_CHARACTERS) {
      throw new IllegalArgumentException("the row is too long");
    }
    if (poses.isEmpty() && isHeader(row)) {
      return;
    }
    if (poses.size() == MAX_ROWS) {
      throw new ChiefrayException("the limit is " + MAX_ROWS + " poses.", "Split the recording.");
    }
    double[] numbers = Arrays.stream(cells(row)).mapToDouble(TumFile::number).toArray();
    add(numbers[0], TrackerPose.of(Arrays.copyOfRange(numbers, 1, COLUMNS), mmPerUnit));
  }

  /** Names for the columns, whose last four must end in x, y, z and w. */
  private static boolean isHeader(String row) {
    String[] names = cells(row);
    return IntStream.range(0, 4)
        .allMatch(
            i ->
                names[4 + i].strip().toLowerCase(Locale.ROOT).endsWith("xyzw".substring(i, i + 1)));
  }

  private void add(double timestamp, Optional<Pose> pose) {
    if (poses.isEmpty()) {
      startSeconds = timestamp;
    }
    double seconds = timestamp - startSeconds;
    int last = poses.size() - 1;
    if (!Double.isFinite(seconds) || (last >= 0 && seconds < timesSeconds.get(last))) {
      throw new ChiefrayException(
          "the timestamp is missing, or earlier than the one before.", "Sort the rows by time.");
    }
    if (last >= 0 && seconds == timesSeconds.get(last)) {
      if (!pose.equals(poses.get(last))) {
        throw new ChiefrayException(
            "two different poses have one timestamp.",
            "Save the timestamps with all their digits.");
      }
      return;
    }
    timesSeconds.add(seconds);
    poses.add(pose);
  }

  private static String[] cells(String row) {
    for (Pattern separator : SEPARATORS) {
      String[] cells = separator.split(row.strip(), -1);
      int count = cells.length;
      while (count > COLUMNS && cells[count - 1].isBlank()) {
        count--;
      }
      if (count == COLUMNS && Arrays.stream(cells).noneMatch(cell -> cell.strip().contains(" "))) {
        return Arrays.copyOf(cells, COLUMNS);
      }
    }
    throw new IllegalArgumentException("the row does not have eight cells");
  }

  private static double number(String cell) {
    if (PLAIN.matcher(cell).matches()) {
      return Double.parseDouble(cell);
    }
    return UNKNOWN.matcher(cell.strip()).matches() ? Double.NaN : Typed.number(cell);
  }
}

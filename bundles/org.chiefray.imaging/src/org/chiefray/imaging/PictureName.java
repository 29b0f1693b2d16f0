package org.chiefray.imaging;

import java.math.BigInteger;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A picture's file name, taken apart for natural order: 2 before 10, and a name before any that
 * continues it. Letter case, punctuation, leading zeros and the ending do not count.
 *
 * @param parts the runs of letters and of digits
 * @param format the index in {@link #ENDINGS}; past its end for any other ending
 */
record PictureName(Path file, List<String> parts, int format) {
  /** The endings of each format, from the most faithful to the least. */
  static final List<Set<String>> ENDINGS =
      List.of(
          Set.of("tif", "tiff", "btf"),
          Set.of("png"),
          Set.of("pnm", "pgm", "ppm", "pbm"),
          Set.of("bmp", "dib"),
          Set.of("jpg", "jpeg", "jpe", "jfif"));

  static final Comparator<PictureName> ORDER = PictureName::compare;

  private static final Pattern PART = Pattern.compile("\\p{Nd}+|[\\p{L}\\p{M}]+");

  static PictureName of(Path file) {
    String name = Normalizer.normalize(file.getFileName().toString(), Normalizer.Form.NFKC);
    String ending = ending(file);
    int format = 0;
    while (format < ENDINGS.size() && !ENDINGS.get(format).contains(ending)) {
      format++;
    }
    String stem = format < ENDINGS.size() ? name.substring(0, name.lastIndexOf('.')) : name;
    List<String> parts =
        PART.matcher(stem.toLowerCase(Locale.ROOT))
            .results()
            .map(MatchResult::group)
            .map(part -> isNumber(part) ? new BigInteger(part).toString() : part)
            .toList();
    return new PictureName(file, parts, format);
  }

  /** In lower case; empty if there is none. */
  static String ending(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  boolean hasImageEnding() {
    return format < ENDINGS.size();
  }

  /** The words before the first number, which a series has in common. */
  List<String> series() {
    return parts.stream().takeWhile(part -> !isNumber(part)).toList();
  }

  /** The parts with every number alike. */
  List<String> shape() {
    return parts.stream().map(part -> isNumber(part) ? "#" : part).toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }

  private static int compare(PictureName a, PictureName b) {
    for (int i = 0; i < Math.min(a.parts.size(), b.parts.size()); i++) {
      String one = a.parts.get(i);
      String other = b.parts.get(i);
      int order = isNumber(one) && isNumber(other) ? one.length() - other.length() : 0;
      if (order != 0 || !one.equals(other)) {
        return order != 0 ? order : one.compareTo(other);
      }
    }
    return a.parts.size() - b.parts.size();
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }
}

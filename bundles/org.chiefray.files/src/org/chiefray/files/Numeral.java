package org.chiefray.files;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * A number as somebody wrote it. It has two readings, which differ only where a point or a comma
 * could also group thousands.
 *
 * @param withPoint its value if the point is the decimal mark, if it then has one
 * @param withComma its value if the comma is the decimal mark, if it then has one
 */
record Numeral(OptionalDouble withPoint, OptionalDouble withComma) {
  private static final Pattern POINT = grammar("\\.", ",");
  private static final Pattern COMMA = grammar(",", "\\.");
  private static final int MAX_CHARACTERS = 400;

  static Numeral of(String text) {
    String plain = Characters.plain(text).replace('\u2212', '-').replace('\u2013', '-');
    return new Numeral(reading(plain, POINT, '.'), reading(plain, COMMA, ','));
  }

  boolean isNumber() {
    return withPoint.isPresent() || withComma.isPresent();
  }

  /** True of 1,200 and of 1.200. */
  boolean isAmbiguous() {
    return withPoint.isPresent() && withComma.isPresent() && !withPoint.equals(withComma);
  }

  /** The reading with a decimal point if there is one, else that with a decimal comma. */
  double value() {
    return withPoint.orElseGet(withComma::orElseThrow);
  }

  private static Pattern grammar(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + group + " '\u2019]\\d{3})+)";
    return Pattern.compile(
        "[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d+)?");
  }

  private static OptionalDouble reading(String text, Pattern grammar, char mark) {
    if (text.length() > MAX_CHARACTERS || !grammar.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    StringBuilder bare = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c == mark) {
        bare.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '+' || c == '-') {
        bare.append(c);
      }
    }
    double value = Double.parseDouble(bare.toString());
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}

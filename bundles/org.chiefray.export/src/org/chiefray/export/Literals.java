package org.chiefray.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point3;

/** Numbers and text as source code and data files spell them. */
final class Literals {
  private Literals() {}

  /**
   * Reads back exactly, and has a point and no exponent, which every YAML reader takes for a
   * number.
   */
  static String number(double value) {
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  static String joined(String separator, double... values) {
    return Arrays.stream(values).mapToObj(Literals::number).collect(Collectors.joining(separator));
  }

  /** With commas. */
  static String list(double... values) {
    return joined(", ", values);
  }

  /** A matrix of so many columns, with each row through a format that has one {@code %s}. */
  static String rows(String format, String separator, int columns, double... rowMajor) {
    return IntStream.range(0, rowMajor.length / columns)
        .mapToObj(
            row ->
                format.formatted(
                    joined(
                        separator,
                        Arrays.copyOfRange(rowMajor, row * columns, (row + 1) * columns))))
        .collect(Collectors.joining("\n"));
  }

  /** One line of text as a string of JSON, YAML, Python, JavaScript or C#. */
  static String quoted(String line) {
    return '"' + line.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static double[] of(Point3 point) {
    return new double[] {point.x(), point.y(), point.z()};
  }

  /** In OpenCV's order. */
  static double[] of(Distortion d) {
    return new double[] {d.k1(), d.k2(), d.p1(), d.p2(), d.k3()};
  }

  /** The camera matrix, by rows. */
  static double[] of(Intrinsics k) {
    return new double[] {k.fx(), 0, k.cx(), 0, k.fy(), k.cy(), 0, 0, 1};
  }

  static void put(ObjectNode json, String name, double... values) {
    Arrays.stream(values).forEach(json.putArray(name)::add);
  }
}

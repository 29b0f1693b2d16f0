package org.chiefray.api;

import java.math.BigDecimal;
import java.util.List;

/**
 * A typed setting of a service.
 *
 * @param <T> {@link Integer}, {@link Double}, {@link Boolean} or {@link String}
 */
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final String unit;
  private final Class<T> type;
  private final T defaultValue;
  private final double minimum;
  private final double maximum;
  private final List<String> choices;

  private Parameter(
      String name,
      String help,
      String unit,
      Class<T> type,
      T defaultValue,
      double minimum,
      double maximum,
      List<String> choices) {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException("Not a parameter name: " + name);
    }
    this.name = name;
    this.help = help;
    this.unit = unit;
    this.type = type;
    this.minimum = minimum;
    this.maximum = maximum;
    this.choices = List.copyOf(choices);
    this.defaultValue = checked(defaultValue);
  }

  /** A whole number in a closed range. The unit may be empty. */
  public static Parameter<Integer> integer(
      String name, int defaultValue, int minimum, int maximum, String unit, String help) {
    return new Parameter<>(
        name, help, unit, Integer.class, defaultValue, minimum, maximum, List.of());
  }

  /** A number in a closed range. The unit may be empty. */
  public static Parameter<Double> number(
      String name, double defaultValue, double minimum, double maximum, String unit, String help) {
    return new Parameter<>(
        name, help, unit, Double.class, defaultValue, minimum, maximum, List.of());
  }

  /** On or off. */
  public static Parameter<Boolean> flag(String name, boolean defaultValue, String help) {
    return new Parameter<>(name, help, "", Boolean.class, defaultValue, 0, 0, List.of());
  }

  /** Free text. */
  public static Parameter<String> text(String name, String defaultValue, String help) {
    return new Parameter<>(name, help, "", String.class, defaultValue, 0, 0, List.of());
  }

  /** One of a few words. The first is the default. */
  public static Parameter<String> choice(String name, List<String> choices, String help) {
    return new Parameter<>(name, help, "", String.class, choices.get(0), 0, 0, choices);
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  public String unit() {
    return unit;
  }

  public Class<T> type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The lowest value of a number; zero for other types. */
  public double minimum() {
    return minimum;
  }

  /** The highest value of a number; zero for other types. */
  public double maximum() {
    return maximum;
  }

  /** The words allowed; empty unless this is a choice. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Returns the value if it is allowed.
   *
   * @throws ChiefrayException naming what is allowed
   */
  public T checked(T value) {
    if (value instanceof Number number
        && !(number.doubleValue() >= minimum && number.doubleValue() <= maximum)) {
      throw refusal(
          value, "from " + plain(minimum) + " to " + (plain(maximum) + " " + unit).strip());
    }
    if (!choices.isEmpty() && !choices.contains(String.valueOf(value))) {
      throw refusal(value, "out of " + String.join(", ", choices));
    }
    return value;
  }

  private ChiefrayException refusal(T value, String allowed) {
    return new ChiefrayException(
        "The setting " + name + " cannot be " + value + ".", "Give a value " + allowed + ".");
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}

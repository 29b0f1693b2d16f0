package org.chiefray.files;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;

/** Reads values as people type them. Each failure is a {@link ChiefrayException}. */
public final class Typed {
  private static final Pattern PAIR =
      Pattern.compile(
          "(\\d{1,9})\\s*(?:px)?\\s*(?:[x\u00D7\u2715\u2A2F\u0445*, ]|by)\\s*(\\d{1,9})\\s*(?:px|pixels)?");
  private static final Set<String> YES = Set.of("true", "yes", "on", "1");
  private static final Set<String> NO = Set.of("false", "no", "off", "0");

  private Typed() {}

  /** A projector's size, such as {@code 1920x1080} or {@code 1920 X 1080}. */
  public static PanelSize panel(String text) {
    Grid size = pair(text, "Give the width and the height in pixels, such as 1920x1080.");
    return new PanelSize(size.columns(), size.rows());
  }

  /** Two counts, such as {@code 9x7}. */
  public static Grid grid(String text) {
    return pair(text, "Give the columns and the rows, such as 9x7.");
  }

  /**
   * A finite number with a decimal point or comma. {@code 1,200} is refused as ambiguous; a point
   * on its own is always decimal, so that what a script prints reads back.
   */
  public static double number(String text) {
    Numeral numeral = Numeral.of(text);
    if (!numeral.isNumber()) {
      throw new ChiefrayException(
          Characters.quoted(text) + " is not a number.",
          "Write it in digits and without a unit, such as 2.5 or 2,5.");
    }
    if (numeral.isAmbiguous() && !Characters.plain(text).contains(".")) {
      throw new ChiefrayException(
          Characters.quoted(text) + " is ambiguous: its comma may mark decimals or thousands.",
          "Write "
              + Decimals.plain(numeral.withComma().orElseThrow())
              + " or "
              + Decimals.plain(numeral.withPoint().orElseThrow())
              + ".");
    }
    return numeral.value();
  }

  /** A value that the parameter allows. A number may be followed by the parameter's own unit. */
  public static <T> T value(Parameter<T> parameter, String text) {
    Class<T> type = parameter.type();
    Object value;
    if (type.equals(Double.class)) {
      value = measure(parameter, text);
    } else if (type.equals(Integer.class)) {
      value = whole(parameter, text);
    } else if (type.equals(Boolean.class)) {
      value = flag(parameter, text);
    } else {
      value =
          parameter.choices().stream()
              .filter(Characters.plain(text)::equalsIgnoreCase)
              .findFirst()
              .orElse(text);
      if (!parameter.choices().isEmpty() && !parameter.choices().contains(value)) {
        throw refusal(
            parameter, text, "Give a value out of " + String.join(", ", parameter.choices()) + ".");
      }
    }
    return parameter.checked(type.cast(value));
  }

  private static Grid pair(String text, String nextStep) {
    Matcher pair = PAIR.matcher(lowerCase(text).replaceAll("\\s+", " "));
    if (pair.matches()) {
      Grid grid = new Grid(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
      if (grid.columns() > 0 && grid.rows() > 0) {
        return grid;
      }
    }
    throw new ChiefrayException(Characters.quoted(text) + " is not a size.", nextStep);
  }

  private static double measure(Parameter<?> parameter, String text) {
    String plain = Characters.plain(text);
    boolean withUnit = plain.endsWith(parameter.unit()) && !plain.equals(parameter.unit());
    try {
      return number(
          plain.substring(0, plain.length() - (withUnit ? parameter.unit().length() : 0)));
    } catch (ChiefrayException e) {
      throw new ChiefrayException(
          "For the setting " + parameter.name() + ", " + e.problem(), e.nextStep(), e);
    }
  }

  private static int whole(Parameter<?> parameter, String text) {
    double number = measure(parameter, text);
    // Whoever writes 1.000 for a count may well mean a thousand.
    if (number != (int) number || Numeral.of(text).isAmbiguous()) {
      String range =
          Decimals.plain(parameter.minimum()) + " to " + Decimals.plain(parameter.maximum());
      throw refusal(parameter, text, "Give a whole number from " + range + ", in digits alone.");
    }
    return (int) number;
  }

  private static boolean flag(Parameter<?> parameter, String text) {
    String word = lowerCase(text);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw refusal(parameter, text, "Give true or false.");
    }
    return YES.contains(word);
  }

  private static ChiefrayException refusal(Parameter<?> parameter, String text, String nextStep) {
    return new ChiefrayException(
        "The setting " + parameter.name() + " cannot be " + Characters.quoted(text) + ".",
        nextStep);
  }

  private static String lowerCase(String text) {
    return Characters.plain(text).toLowerCase(Locale.ROOT);
  }
}

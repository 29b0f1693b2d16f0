package org.chiefray.device.sane;

import au.com.southsky.jfreesane.OptionValueConstraintType;
import au.com.southsky.jfreesane.OptionValueType;
import au.com.southsky.jfreesane.RangeConstraint;
import au.com.southsky.jfreesane.SaneDevice;
import au.com.southsky.jfreesane.SaneException;
import au.com.southsky.jfreesane.SaneOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.Decimals;

/** An open scanner's options as text. Each is looked up afresh: setting one may change the rest. */
final class Options {
  private final SaneDevice device;

  Options(SaneDevice device) {
    this.device = device;
  }

  /** Whether the option is there, active, and one value rather than a table or a button. */
  boolean has(String name) throws IOException {
    return device.listOptions().stream()
        .anyMatch(option -> name.equals(option.getName()) && isPlain(option));
  }

  private static boolean isPlain(SaneOption option) {
    return option.isActive()
        && option.isReadable()
        && option.getType() != OptionValueType.BUTTON
        && option.getType() != OptionValueType.GROUP
        && option.getValueCount() == 1;
  }

  boolean canSet(String name) throws IOException {
    return has(name) && device.getOption(name).isWriteable();
  }

  boolean isInMillimetres(String name) throws IOException {
    return has(name) && device.getOption(name).getUnits() == SaneOption.OptionUnits.UNIT_MM;
  }

  String get(String name) throws IOException, SaneException {
    SaneOption option = device.getOption(name);
    return switch (option.getType()) {
      case BOOLEAN -> option.getBooleanValue() ? "yes" : "no";
      case INT -> String.valueOf(option.getIntegerValue());
      case FIXED -> plain(option.getFixedValue());
      default -> option.getStringValue();
    };
  }

  /** Sets a value, and returns it as {@link #get} would if the scanner took it unchanged. */
  String set(String name, String value) throws IOException {
    if (!canSet(name)) {
      throw new ChiefrayException(
          "The scanner " + device.getName() + " has no option " + name + " that can be set now.",
          "The command devices lists its options; one that enables another must come first.");
    }
    SaneOption option = device.getOption(name);
    try {
      switch (option.getType()) {
        case BOOLEAN -> {
          if (!value.matches("yes|no|true|false")) {
            throw refusal(name, value, "");
          }
          boolean on = value.matches("yes|true");
          option.setBooleanValue(on);
          return on ? "yes" : "no";
        }
        case INT -> option.setIntegerValue((int) Math.round(Double.parseDouble(value)));
        case FIXED -> option.setFixedValue(Double.parseDouble(value));
        default -> {
          String spelt =
              choices(name).stream().filter(value::equalsIgnoreCase).findFirst().orElse(value);
          option.setStringValue(spelt);
          return spelt;
        }
      }
      return plain(Double.parseDouble(value));
    } catch (SaneException | IllegalArgumentException | IllegalStateException e) {
      throw refusal(name, value, "");
    }
  }

  /** Says that the scanner does not take a value, and what it chose instead, if anything. */
  ChiefrayException refusal(String name, String value, String chosen) throws IOException {
    return new ChiefrayException(
        "The scanner "
            + device.getName()
            + " does not take "
            + name
            + "="
            + value
            + (chosen.isEmpty() ? "." : "; it chose " + chosen + "."),
        "Give a value that it offers: " + allowed(device.getOption(name)) + ".");
  }

  /** The values of an option that has a list of them. */
  List<String> choices(String name) throws IOException {
    return has(name) ? listed(device.getOption(name)) : List.of();
  }

  private static List<String> listed(SaneOption option) {
    if (option.getConstraintType() == OptionValueConstraintType.STRING_LIST_CONSTRAINT) {
      return option.getStringConstraints();
    }
    if (option.getConstraintType() != OptionValueConstraintType.VALUE_LIST_CONSTRAINT) {
      return List.of();
    }
    return option.getType() == OptionValueType.FIXED
        ? option.getFixedValueListConstraint().stream().map(Options::plain).toList()
        : option.getIntegerValueListConstraint().stream().map(String::valueOf).toList();
  }

  /** The least and the greatest value of a number. */
  record Range(double least, double greatest) {}

  Optional<Range> range(String name) throws IOException {
    return has(name) ? range(device.getOption(name)) : Optional.empty();
  }

  private static Optional<Range> range(SaneOption option) {
    if (option.getConstraintType() != OptionValueConstraintType.RANGE_CONSTRAINT) {
      return Optional.empty();
    }
    RangeConstraint range = option.getRangeConstraints();
    return Optional.of(
        option.getType() == OptionValueType.FIXED
            ? new Range(range.getMinimumFixed(), range.getMaximumFixed())
            : new Range(range.getMinimumInteger(), range.getMaximumInteger()));
  }

  private static String allowed(SaneOption option) {
    String values =
        range(option)
            .map(range -> plain(range.least()) + " to " + plain(range.greatest()))
            .orElseGet(() -> String.join(", ", listed(option)));
    if (values.isEmpty()) {
      values =
          switch (option.getType()) {
            case BOOLEAN -> "yes, no";
            case STRING -> "text";
            default -> "a number";
          };
    }
    return option.getUnits() == SaneOption.OptionUnits.UNIT_NONE
        ? values
        : values
            + " "
            + option.getUnits().name().substring("UNIT_".length()).toLowerCase(Locale.ROOT);
  }

  /** A line for each option that can be set now. */
  List<String> described() throws IOException, SaneException {
    List<String> lines = new ArrayList<>();
    for (SaneOption option : List.copyOf(device.listOptions())) {
      if (isPlain(option) && option.isWriteable()) {
        lines.add(option.getName() + "=" + get(option.getName()) + " (" + allowed(option) + ")");
      }
    }
    return lines;
  }

  /** Three decimals hide the rounding of SANE's fixed-point numbers. */
  static String plain(double value) {
    return Decimals.rounded(value, 3);
  }
}

package org.chiefray.ui.forms;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.files.Typed;
import org.chiefray.ui.widgets.Ui;

/**
 * One line of a form. Values are text, as on the command line and in a project's file.
 *
 * @param options the choices; for plain text, suggestions
 * @param check throws a {@link ChiefrayException} at a value that will not do
 */
public record Field(
    String key,
    String label,
    Kind kind,
    String initial,
    String unit,
    String help,
    List<String> options,
    Consumer<String> check) {
  /** For the names that make a poor label. */
  private static final Map<String, String> LABELS =
      Map.of("dpi", "Resolution", "f-number", "F-number");

  /** The editor that a field gets. */
  public enum Kind {
    TEXT,
    CHOICE,
    FLAG,
    FOLDER,
    FILE,
    NEW_FILE
  }

  /** Text of any kind, or none. */
  public static Field text(String key, String label, String help) {
    return new Field(key, label, Kind.TEXT, "", "", help, List.of(), any -> {});
  }

  /** One of some words. The first is the default. */
  public static Field choice(String key, String label, List<String> options, String help) {
    return of(key, Parameter.choice("choice", options, help)).labelled(label);
  }

  /** A path that must be given. */
  public static Field path(String key, String label, Kind kind, String help) {
    return new Field(key, label, kind, "", "", help, List.of(), Field::pathOf);
  }

  /** The editor of a parameter, under its own name. */
  public static Field of(Parameter<?> parameter) {
    return of(parameter.name(), parameter);
  }

  /** The editor of a parameter of a service. */
  public static Field of(Plugin service, Parameter<?> parameter) {
    return of(service.id() + "." + parameter.name(), parameter);
  }

  private static Field of(String key, Parameter<?> parameter) {
    Kind kind =
        parameter.type().equals(Boolean.class)
            ? Kind.FLAG
            : parameter.choices().isEmpty() ? Kind.TEXT : Kind.CHOICE;
    String initial = String.valueOf(parameter.defaultValue());
    String help =
        parameter.help().isEmpty() || parameter.help().endsWith(".")
            ? parameter.help()
            : parameter.help() + ".";
    if (parameter.defaultValue() instanceof Number number) {
      initial = digits(number.doubleValue());
      help += " From " + digits(parameter.minimum()) + " to " + digits(parameter.maximum()) + ".";
    }
    return new Field(
        key,
        LABELS.getOrDefault(parameter.name(), Ui.capital(parameter.name().replace('-', ' '))),
        kind,
        initial,
        parameter.unit(),
        help,
        parameter.choices(),
        text -> Typed.value(parameter, text));
  }

  /** The labels of some fields, by the option that each stands for on the command line. */
  public static Map<String, String> labels(List<Field> fields) {
    return fields.stream()
        .collect(
            Collectors.toMap(field -> "--" + field.key(), Field::label, (first, later) -> first));
  }

  /** A number as a field shows it. */
  public static String digits(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /** A path as people type or paste it: in quotes, or from their home folder. */
  public static Path pathOf(String text) {
    String plain = text.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
    if (plain.isEmpty()) {
      throw new ChiefrayException("This is needed.", "Type a path, or browse for it.");
    }
    try {
      return plain.matches("~([/\\\\].*)?")
          ? Path.of(System.getProperty("user.home"), plain.substring(1))
          : Path.of(plain).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new ChiefrayException("This is not a path.", "Browse for it.", e);
    }
  }

  public Field keyed(String other) {
    return new Field(other, label, kind, initial, unit, help, options, check);
  }

  public Field labelled(String other) {
    return new Field(key, other, kind, initial, unit, help, options, check);
  }

  public Field startingAt(String other) {
    return new Field(key, label, kind, other, unit, help, options, check);
  }

  public Field helped(String other) {
    return new Field(key, label, kind, initial, unit, other, options, check);
  }

  public Field checkedBy(Consumer<String> other) {
    return new Field(key, label, kind, initial, unit, help, options, other);
  }

  /** The same, but it starts empty and may stay so. */
  public Field optional() {
    return startingAt("")
        .checkedBy(
            text -> {
              if (!text.isBlank()) {
                check.accept(text);
              }
            });
  }

  /** What is wrong with a value, if anything. */
  public Optional<ChiefrayException> fault(String text) {
    try {
      check.accept(text);
      return Optional.empty();
    } catch (ChiefrayException e) {
      return Optional.of(e);
    }
  }
}

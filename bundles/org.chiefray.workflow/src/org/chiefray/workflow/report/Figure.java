package org.chiefray.workflow.report;

import java.util.Locale;

/**
 * One labelled value for people.
 *
 * @param value with its unit
 * @param meaning its definition; may be empty
 */
public record Figure(String label, String value, String meaning) {

  /** Formats the value. */
  static Figure of(String label, String meaning, String format, Object... values) {
    return new Figure(label, String.format(Locale.ROOT, format, values), meaning);
  }
}

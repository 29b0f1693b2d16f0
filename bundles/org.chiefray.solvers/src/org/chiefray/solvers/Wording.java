package org.chiefray.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Pieces of messages. */
final class Wording {
  private static final int MOST_NAMES = 6;

  private Wording() {}

  /** Quotes the names, as a view may be called just "1", and cuts a long list short. */
  static String list(List<String> names) {
    List<String> parts = new ArrayList<>();
    names.stream().limit(MOST_NAMES).forEach(name -> parts.add('"' + name + '"'));
    if (names.size() > MOST_NAMES) {
      parts.add(names.size() - MOST_NAMES + " more");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}

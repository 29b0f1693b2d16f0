package org.chiefray.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiefray.api.ChiefrayException;

/**
 * Turns one line of text into a program's arguments, with no shell. White space separates them.
 * Single or double quotes keep it, and each kind may hold the other. A backslash is an ordinary
 * character, so that Windows paths are typed as they are.
 */
public final class ArgumentList {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");

  private ArgumentList() {}

  /**
   * The arguments, without their quotes.
   *
   * @throws ChiefrayException if a quote is left open
   */
  public static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (Character.isWhitespace(line.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder argument = new StringBuilder();
      while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
        char next = line.charAt(at++);
        if (next == '"' || next == '\'') {
          int end = line.indexOf(next, at);
          if (end < 0) {
            throw new ChiefrayException(
                "The quote " + next + " at character " + at + " of [" + line + "] is never closed.",
                "Close it, or put the argument inside the other kind of quote.");
          }
          argument.append(line, at, end);
          at = end + 1;
        } else {
          argument.append(next);
        }
      }
      arguments.add(argument.toString());
    }
    return List.copyOf(arguments);
  }

  /**
   * Replaces each {@code {name}} that has a value. A value is never split or searched again, and
   * other braces stay, since they may belong to the program's own language.
   */
  public static List<String> fill(List<String> arguments, Map<String, String> values) {
    return arguments.stream()
        .map(
            argument ->
                PLACEHOLDER
                    .matcher(argument)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                values.getOrDefault(found.group(1), found.group()))))
        .toList();
  }

  /** Whether some argument holds {@code {name}}. */
  public static boolean mentions(List<String> arguments, String name) {
    return arguments.stream().anyMatch(argument -> argument.contains("{" + name + "}"));
  }
}

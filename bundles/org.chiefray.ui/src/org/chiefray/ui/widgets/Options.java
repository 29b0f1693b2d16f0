package org.chiefray.ui.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/** Messages name the command line's options. This says where the workbench has them. */
public final class Options {
  private static final java.util.regex.Pattern OPTION =
      java.util.regex.Pattern.compile("(?<![\\w-])--[a-z]+(-[a-z]+)*|\\brig measure\\b");
  private static final Map<String, String> PLACES =
      Map.ofEntries(
          setting("--projector", "Projector resolution", "Projector"),
          setting("--pitch", "Pinhole pitch", "Rig"),
          setting("--dpi", "Scan resolution", "Rig"),
          setting("--rig", "Rig profile", "Rig"),
          setting("--screen", "Screen", "Rig"),
          setting("--square-pixels", "Square pixels", "Rig"),
          setting("--preset", "Preset", "Method"),
          setting("--distortion", "Lens distortion", "Method"),
          setting("--extractor", "Chief-ray extractor", "Method"),
          setting("--solver", "Solver", "Method"),
          setting("--patterns", "Pattern source", "Patterns"),
          setting("--stripe-width", "Stripe width", "Patterns"),
          setting("--decoder", "Decoder", "Patterns"),
          setting("--monitor", "Monitor", "Capture"),
          setting("--display", "Pattern display", "Capture"),
          Map.entry("--no-rig-check", "No rig check, on the wizard's third page"),
          Map.entry("--resume", "Resume Capture"),
          Map.entry("rig measure", "Measure Masks in the Rig menu"));

  private Options() {}

  /** A sentence on the options in a message; empty if it names none that the workbench has. */
  public static Optional<String> where(String message) {
    return where(message, Map.of());
  }

  /** The same in a dialog, whose own fields go first. The map gives their labels by option. */
  public static Optional<String> where(String message, Map<String, String> labels) {
    String places =
        in(message).stream()
            .filter(option -> labels.containsKey(option) || PLACES.containsKey(option))
            .map(
                option ->
                    option
                        + " is "
                        + (labels.containsKey(option)
                            ? "the field " + labels.get(option)
                            : PLACES.get(option)))
            .collect(Collectors.joining("; "));
    return places.isEmpty() ? Optional.empty() : Optional.of("Here, " + places + ".");
  }

  /** A message, followed by where its options are. */
  public static String located(String message) {
    return message + where(message).map(sentence -> " " + sentence).orElse("");
  }

  /** The options that a message names, in its order. */
  public static List<String> in(String message) {
    return OPTION.matcher(message).results().map(MatchResult::group).distinct().toList();
  }

  private static Map.Entry<String, String> setting(String option, String label, String section) {
    return Map.entry(option, "Settings › " + section + " › " + label);
  }
}

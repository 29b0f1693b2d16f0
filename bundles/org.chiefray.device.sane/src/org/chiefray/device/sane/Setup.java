package org.chiefray.device.sane;

import au.com.southsky.jfreesane.SaneException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Resolution;
import org.chiefray.api.Settings;
import org.chiefray.files.ArgumentList;

/** What a scanner was set to, as read back from it. */
record Setup(Optional<Resolution> resolution, Optional<Window> window) {
  private static final List<String> RESOLUTIONS =
      List.of("resolution", "x-resolution", "y-resolution");

  /** The lamp would drown the projector, and a new calibration would change the gain. */
  private static final List<Map.Entry<String, String>> STEADY =
      List.of(
          Map.entry("preview", "no"),
          Map.entry("lamp-off-scan", "yes"),
          Map.entry("expiration-time", "-1"));

  private static final List<String> SOURCES = List.of("flat ?bed", "document table");
  private static final List<String> DEEP_MODES = List.of(".*16.*gr[ae]y.*", ".*gr[ae]y.*16.*");
  private static final List<String> MODES =
      List.of(
          "gr[ae]y(scale)?", "(?!.*(diffus|halft|dither|16)).*gr[ae]y.*", "colou?r", ".*colou?r.*");

  /** The user's own options, in their order. */
  static Map<String, String> extras(Settings settings) {
    Map<String, String> extras = new LinkedHashMap<>();
    for (String pair : ArgumentList.split(settings.get(SaneScanner.OPTIONS))) {
      String[] parts = pair.replaceFirst("^--", "").split("=", 2);
      if (parts.length < 2) {
        throw new ChiefrayException(
            "The option " + pair + " in sane.options has no value.",
            "Write NAME=VALUE, with quotes around a value that has spaces.");
      }
      if (RESOLUTIONS.contains(parts[0])
          || Window.OPTIONS.contains(parts[0])
          || parts[0].equals("depth")) {
        throw new ChiefrayException(
            "The option " + parts[0] + " cannot be in sane.options.",
            "Use the settings dpi, depth, left, top, width and height.");
      }
      extras.put(parts[0], parts[1]);
    }
    return extras;
  }

  /** Sets everything, and only then reads it back, since one option may undo another. */
  static Setup apply(Options options, Settings settings) throws IOException, SaneException {
    Map<String, String> extras = extras(settings);
    Map<String, String> expected = new LinkedHashMap<>();
    String depth = settings.get(SaneScanner.DEPTH);
    // Source and mode decide which depths, resolutions and windows there are.
    for (String name : List.of("source", "mode")) {
      List<String> liked =
          name.equals("source")
              ? SOURCES
              : depth.equals("8")
                  ? MODES
                  : Stream.concat(DEEP_MODES.stream(), MODES.stream()).toList();
      Optional<String> value =
          extras.containsKey(name)
              ? Optional.of(extras.remove(name))
              : preferred(options, name, liked);
      if (value.isPresent()) {
        expected.put(name, options.set(name, value.get()));
      }
    }
    if (options.canSet("depth")) {
      boolean deep =
          options.choices("depth").contains("16")
              || options.range("depth").filter(range -> range.greatest() >= 16).isPresent();
      expected.put(
          "depth", options.set("depth", depth.equals("best") ? (deep ? "16" : "8") : depth));
    }
    int dpi = settings.get(SaneScanner.DPI);
    for (String name : RESOLUTIONS) {
      if (options.canSet(name)) {
        options.set(name, String.valueOf(dpi));
      }
    }
    Map<String, Double> edgesMm = Window.place(options, settings);
    for (Map.Entry<String, String> steady : STEADY) {
      if (options.canSet(steady.getKey()) && !extras.containsKey(steady.getKey())) {
        expected.put(steady.getKey(), options.set(steady.getKey(), steady.getValue()));
      }
    }
    for (Map.Entry<String, String> extra : extras.entrySet()) {
      expected.put(extra.getKey(), options.set(extra.getKey(), extra.getValue()));
    }
    RESOLUTIONS.forEach(name -> expected.put(name, String.valueOf(dpi)));
    boolean labelled = false;
    for (Map.Entry<String, String> wanted : expected.entrySet()) {
      String name = wanted.getKey();
      if (options.has(name)) {
        String actual = options.get(name);
        if (!actual.equals(wanted.getValue())) {
          throw options.refusal(name, wanted.getValue(), actual);
        }
        labelled |= RESOLUTIONS.contains(name);
      }
    }
    return new Setup(
        labelled ? Optional.of(new Resolution(dpi, dpi)) : Optional.empty(),
        Window.readBack(options, edgesMm));
  }

  private static Optional<String> preferred(Options options, String name, List<String> liked)
      throws IOException {
    List<String> offered = options.canSet(name) ? options.choices(name) : List.of();
    return liked.stream()
        .flatMap(pattern -> offered.stream().filter(choice -> choice.matches("(?i)" + pattern)))
        .findFirst();
  }

  void check(int columns, int rows) {
    window.ifPresent(area -> resolution.ifPresent(dpi -> area.check(columns, rows, dpi)));
  }
}

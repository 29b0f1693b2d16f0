package org.chiefray.device.sane;

import au.com.southsky.jfreesane.SaneException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Resolution;
import org.chiefray.api.Settings;

/** The part of the glass that is scanned, as the scanner reports it. */
record Window(double widthMm, double heightMm) {
  static final List<String> OPTIONS = List.of("tl-x", "tl-y", "br-x", "br-y");

  /** Scanners move edges to their own steps, of up to a millimetre. */
  private static final double STEP_MM = 1;

  /** They also round a line to a multiple of up to 32 samples. */
  private static final double ROUNDING_SAMPLES = 32;

  /** Sets the edges, and returns what was asked for by option. */
  static Map<String, Double> place(Options options, Settings settings) throws IOException {
    Map<String, Double> edgesMm = new LinkedHashMap<>();
    side(options, "x", settings.get(SaneScanner.LEFT), settings.get(SaneScanner.WIDTH), edgesMm);
    side(options, "y", settings.get(SaneScanner.TOP), settings.get(SaneScanner.HEIGHT), edgesMm);
    return edgesMm;
  }

  private static void side(
      Options options, String axis, double startMm, double lengthMm, Map<String, Double> edgesMm)
      throws IOException {
    String near = "tl-" + axis;
    String far = "br-" + axis;
    Optional<Options.Range> glass = options.range(far);
    if (glass.isEmpty() || !options.isInMillimetres(far) || !options.canSet(near)) {
      if (startMm > 0 || lengthMm > 0) {
        throw new ChiefrayException(
            "This scanner has no window that can be set in millimetres.",
            "Leave out sane.left, sane.top, sane.width and sane.height.");
      }
      return;
    }
    double edgeMm = glass.get().greatest();
    double endMm = lengthMm == 0 ? edgeMm : startMm + lengthMm;
    if (startMm >= edgeMm || endMm > edgeMm + STEP_MM) {
      throw new ChiefrayException(
          "The window leaves the glass, which ends at "
              + axis
              + " = "
              + Options.plain(edgeMm)
              + " mm.",
          axis.equals("x") ? "Lower sane.left or sane.width." : "Lower sane.top or sane.height.");
    }
    // The far edge first, since some backends swap edges that cross.
    edgesMm.put(far, Math.min(endMm, edgeMm));
    edgesMm.put(near, Math.max(startMm, options.range(near).map(Options.Range::least).orElse(0.0)));
    for (String edge : List.of(far, near)) {
      options.set(edge, String.valueOf(edgesMm.get(edge)));
    }
  }

  /** Empty for a scanner that does not say. */
  static Optional<Window> readBack(Options options, Map<String, Double> askedMm)
      throws IOException, SaneException {
    double[] edgesMm = new double[OPTIONS.size()];
    for (int i = 0; i < edgesMm.length; i++) {
      String edge = OPTIONS.get(i);
      if (!options.isInMillimetres(edge)) {
        return Optional.empty();
      }
      edgesMm[i] = Double.parseDouble(options.get(edge));
      double wantedMm = askedMm.getOrDefault(edge, edgesMm[i]);
      if (Math.abs(edgesMm[i] - wantedMm) > STEP_MM) {
        throw options.refusal(edge, Options.plain(wantedMm), Options.plain(edgesMm[i]));
      }
    }
    return Optional.of(new Window(edgesMm[2] - edgesMm[0], edgesMm[3] - edgesMm[1]));
  }

  /** Refuses a frame that cannot be this window at this resolution. */
  void check(int columns, int rows, Resolution resolution) {
    double expectedColumns = widthMm / 25.4 * resolution.xDpi();
    double expectedRows = heightMm / 25.4 * resolution.yDpi();
    if (!agrees(columns, expectedColumns) || !agrees(rows, expectedRows)) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "The scan has %dx%d samples, but %.1f x %.1f mm at %.0f dpi make %.0fx%.0f.",
              columns,
              rows,
              widthMm,
              heightMm,
              resolution.xDpi(),
              expectedColumns,
              expectedRows),
          "The scanner does not keep to its settings: try another sane.dpi or window.");
    }
  }

  private static boolean agrees(int samples, double expected) {
    double slack = Math.max(0.01 * expected, Math.min(ROUNDING_SAMPLES, 0.1 * expected));
    return Math.abs(samples - expected) <= slack + 1;
  }
}

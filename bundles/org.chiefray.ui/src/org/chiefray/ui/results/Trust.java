package org.chiefray.ui.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.chiefray.trust.Source;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.PictureCanvas;
import org.chiefray.ui.widgets.Ui;
import org.eclipse.swt.widgets.Composite;

/** How wrong a result can be, where that comes from, and what it means on an object. */
final class Trust {
  private static final double LEAST_SHARE = 0.005;

  private Trust() {}

  static void create(Composite parent, StoredRun run) {
    JsonNode uncertainty = run.json().path("uncertainty");
    if (uncertainty.isObject()) {
      Composite both = Ui.columns(parent, 2);
      expectations(both, uncertainty);
      budget(both, uncertainty);
    }
  }

  /** Focus and pupil, from a solver that uses the rays inside the blobs. */
  static void lens(Composite parent, StoredRun run, int height) {
    JsonNode lens = run.json().path("lens");
    run.pupil()
        .ifPresent(
            picture -> {
              Composite cell = Ui.grid(parent, 1);
              Ui.heading(cell, "The lens's pupil");
              new PictureCanvas(cell, height).show(picture);
              Ui.note(
                  cell,
                  Ui.format(
                      "The mean of the blobs, carried back to the lens. It is %.1f mm across, and the lens is focused at %s.",
                      lens.path("pupil_mm").asDouble(),
                      lens.path("focus_mm").isNumber()
                          ? Ui.format("%.0f mm", lens.path("focus_mm").asDouble())
                          : "infinity or beyond"));
            });
  }

  private static void expectations(Composite parent, JsonNode uncertainty) {
    JsonNode miss = uncertainty.path("misregistration");
    Composite section =
        Summary.section(
            parent,
            "How far light may miss",
            List.of("", "on the panel", "on the object"),
            Stream.of(List.of("RMS over the image", "rms"), List.of("At the worst place", "max"))
                .map(
                    row ->
                        List.of(
                            row.get(0),
                            Ui.format("%.2f px", miss.path(row.get(1) + "_px").asDouble()),
                            Ui.format("%.2f mm", miss.path(row.get(1) + "_mm").asDouble()))));
    Ui.note(
        section,
        Ui.format(
            "One deviation, on an object %.0f mm away and %.0f mm deep, once a pose is fitted. The distance is under Settings, Rig.",
            miss.path("distance_mm").asDouble(), miss.path("depth_mm").asDouble()));
    JsonNode halves = uncertainty.path("split_half");
    if (halves.isObject()) {
      Ui.note(
          section,
          Ui.format(
              "Two halves of the rays, fitted apart, differ by %.2f px in focal length and %.2f px in the principal point.",
              halves.path("focal_px").asDouble(), halves.path("centre_px").asDouble()));
    }
  }

  private static void budget(Composite parent, JsonNode uncertainty) {
    Composite section =
        Summary.section(
            parent,
            "Where the uncertainty comes from",
            List.of("", "share"),
            StreamSupport.stream(uncertainty.path("sources").spliterator(), false)
                .filter(source -> source.path("share").asDouble() >= LEAST_SHARE)
                .map(
                    source ->
                        List.of(
                            Ui.capital(label(source.path("source").asText())),
                            Ui.format("%.0f %%", 100 * source.path("share").asDouble()))));
    Ui.note(section, "To shrink it: " + Options.located(uncertainty.path("advice").asText()));
  }

  private static String label(String word) {
    return Arrays.stream(Source.values())
        .filter(source -> source.word().equals(word))
        .map(Source::label)
        .findFirst()
        .orElse(word);
  }
}

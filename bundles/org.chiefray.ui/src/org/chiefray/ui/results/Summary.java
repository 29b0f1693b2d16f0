package org.chiefray.ui.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.report.DataSheet;
import org.chiefray.workflow.report.Verdict;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The words and numbers at the top of a result. */
final class Summary {
  private Summary() {}

  static void verdict(Composite parent, SavedCalibration saved) {
    Verdict verdict = Verdict.of(saved);
    Color hue =
        switch (verdict.level()) {
          case GOOD -> Theme.good();
          case FAIR -> Theme.caution();
          case POOR -> Theme.bad();
        };
    Ui.banner(
        parent,
        hue,
        verdict.headline(),
        Stream.concat(
                Stream.of(String.join(" ", verdict.reasons())),
                saved.warnings().stream().map(warning -> "⚠ " + Options.located(warning)))
            .toList());
  }

  static void numbers(Composite parent, StoredRun run) {
    SavedCalibration saved = run.saved();
    Composite both = Ui.columns(parent, 2);
    Composite intrinsics =
        section(
            both,
            "Intrinsics",
            List.of("", "estimate", "deviation", "noise only"),
            Figures.intrinsics(saved).stream()
                .filter(Figures::counts)
                .map(
                    figure -> {
                      JsonNode noise = run.json().path("std_noise").path(figure.name());
                      return List.of(
                          figure.name(),
                          figure.text(),
                          deviation(figure, figure.std()),
                          deviation(
                              figure,
                              noise.isNumber()
                                  ? OptionalDouble.of(noise.asDouble())
                                  : OptionalDouble.empty()));
                    }));
    Composite sheet =
        section(
            both,
            "As on a data sheet",
            List.of("Resolution", saved.panel().toString()),
            DataSheet.of(saved.intrinsics(), saved.panel()).figures().stream()
                .map(figure -> List.of(figure.label(), figure.value())));
    saved
        .points()
        .ifPresent(
            points ->
                Ui.note(
                    intrinsics,
                    "From " + points.used() + " rays, with " + points.excluded() + " left out."));
    Ui.note(sheet, "The field of view is across, down and diagonal.");
  }

  private static String deviation(Figures.Figure figure, OptionalDouble std) {
    return std.isPresent() ? "± " + figure.text(std.getAsDouble(), "") : "";
  }

  /** A titled table. */
  static Composite section(
      Composite parent, String title, List<String> heading, Stream<List<String>> rows) {
    Composite section = Ui.grid(parent, 1);
    Ui.heading(section, title);
    Ui.table(section, Stream.concat(Stream.of(heading), rows).toList());
    return section;
  }

  static void command(Composite parent, String line) {
    Ui.heading(parent, "Repeat it on the command line");
    Composite row = Ui.grid(parent, 2);
    Text text = new Text(row, SWT.READ_ONLY | SWT.BORDER);
    text.setText(line);
    text.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    Ui.button(
        row,
        "Copy",
        () -> {
          Clipboard clipboard = new Clipboard(row.getDisplay());
          clipboard.setContents(new Object[] {line}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
  }
}

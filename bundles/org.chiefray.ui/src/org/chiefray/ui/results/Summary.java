package org.chiefray.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The words and numbers at the top of a result. */
final class Summary {
  private Summary() {}

  static void verdict(Composite parent, SavedCalibration saved) {
    List<String> facts = new ArrayList<>();
    saved
        .points()
        .ifPresent(
            points ->
                facts.add(
                    Ui.format(
                        "%d of %d rays fit to %.3f px RMS.",
                        points.used(),
                        points.used() + points.excluded(),
                        saved.rmsPx().orElse(Double.NaN))));
    saved
        .std()
        .ifPresent(
            std ->
                facts.add(
                    Ui.format(
                        "The focal length is known to %.3f %% and the principal point to %.2f px (one standard deviation).",
                        100
                            * Math.max(
                                std.fx() / saved.intrinsics().fx(),
                                std.fy() / saved.intrinsics().fy()),
                        Math.max(std.cx(), std.cy()))));
    int count = saved.warnings().size();
    Ui.banner(
        parent,
        count == 0 ? Theme.good() : Theme.caution(),
        count == 0
            ? "Calibrated, and no check found a fault"
            : "Calibrated, but read "
                + (count == 1 ? "this warning" : "these " + count + " warnings")
                + " first",
        Stream.concat(
                Stream.of(String.join(" ", facts)),
                saved.warnings().stream().map(warning -> "⚠ " + warning))
            .toList());
  }

  static void numbers(Composite parent, SavedCalibration saved) {
    Composite both = Ui.columns(parent, 2);
    section(
        both,
        "Intrinsics",
        List.of("", "estimate", "deviation"),
        Figures.intrinsics(saved).stream()
            .filter(Figures::counts)
            .map(
                figure ->
                    List.of(
                        figure.name(),
                        figure.text(),
                        figure.std().stream()
                            .mapToObj(std -> "± " + figure.text(std, ""))
                            .findFirst()
                            .orElse(""))));
    section(
        both,
        "As on a data sheet",
        List.of("Resolution", saved.panel().toString()),
        Figures.dataSheet(saved).stream().map(figure -> List.of(figure.name(), figure.text())));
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

package org.chiefray.workflow.experiments;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The outcomes as Markdown, beside the paper's figures. */
public final class ExperimentTables {
  private static final String FIGURES_HEAD =
      "Projector | Source | fx | fy | cx | cy | Mean error (px) | Focal length off (%) | Centre off (px)";

  private final List<Outcome> outcomes;
  private final StringBuilder text = new StringBuilder();

  private ExperimentTables(List<Outcome> outcomes) {
    this.outcomes = outcomes;
  }

  /** All five tables. */
  public static String of(List<Outcome> outcomes) {
    ExperimentTables tables = new ExperimentTables(outcomes);
    tables.text.append(
        "Rows and columns marked \"paper\" are from real hardware. All others are simulated.\n");
    tables.rigAgainstBoard();
    tables.chiefRayAgainstEllipse();
    tables.stripes();
    tables.exclusions();
    tables.dots();
    for (Outcome one : outcomes) {
      one.warnings()
          .forEach(
              warning ->
                  tables
                      .text
                      .append("\nWarning for ")
                      .append(one.condition().name())
                      .append(": ")
                      .append(warning)
                      .append('\n'));
    }
    return tables.text.toString();
  }

  private void rigAgainstBoard() {
    head("Pinhole rig against checkerboard (Table 1)", FIGURES_HEAD);
    for (Outcome one : outcomes) {
      real(one, "paper: rig", one.condition().rig());
      one.condition().board().ifPresent(board -> real(one, "paper: board", board));
      simulated(one, "rig", one.rig());
      simulated(one, "rig, `precise`", one.precise());
      simulated(one, "board", one.board());
    }
  }

  private void chiefRayAgainstEllipse() {
    List<Outcome> compared = outcomes.stream().filter(one -> one.ellipse().isPresent()).toList();
    if (!compared.isEmpty()) {
      head("Chief ray against ellipse centre (Table 2)", FIGURES_HEAD);
    }
    for (Outcome one : compared) {
      real(one, "paper: chief ray", one.condition().rig());
      real(one, "paper: ellipse", one.condition().ellipse().orElseThrow());
      simulated(one, "chief ray", one.rig());
      simulated(one, "ellipse", one.ellipse().orElseThrow());
    }
  }

  private void stripes() {
    head("Contrast of the finest stripes", "Projector | With masks | Without");
    outcomes.forEach(
        one -> row(one, "%.2f | %.3f", one.masked().contrast(), one.bare().contrast()));
  }

  private void exclusions() {
    head(
        "Mean miss on the scanner (mm) against excluded rays",
        "Projector | Rays | None | 2.5 % | 5 % | 7.5 % | 10 % | Kept rays at 10 % | First minimum (%) | Paper (%)");
    for (Outcome one : outcomes) {
      ExclusionCurve curve = one.exclusions();
      int last = curve.allMm().size() - 1;
      String means =
          IntStream.rangeClosed(0, 4)
              .mapToObj(
                  i ->
                      String.format(
                          Locale.ROOT, "%.4f", curve.allMm().get(Math.round(i * last / 4f))))
              .collect(Collectors.joining(" | "));
      OptionalDouble real = one.condition().excludedPercent();
      row(
          one,
          "%d | %s | %.4f | %.1f | %s",
          curve.rays(),
          means,
          curve.keptMm().get(last),
          100.0 * curve.firstMinimum() / curve.rays(),
          real.isPresent() ? String.valueOf(real.getAsDouble()) : "-");
    }
  }

  private void dots() {
    head(
        "The dot test: mean miss (mm) and its deviation",
        "Projector | Rig | Board | Rig, `precise` | p, rig against board | Paper");
    for (Outcome one : outcomes) {
      String misses =
          one.dots().misses().stream()
              .map(of -> String.format(Locale.ROOT, "%.3f (%.3f)", of.meanMm(), of.stdMm()))
              .collect(Collectors.joining(" | "));
      double p = one.dots().compare(0, 1).p();
      row(
          one,
          "%s | %s | %s",
          misses,
          p < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", p),
          one.condition().board().isPresent() ? "p >= 0.05" : "-");
    }
  }

  private void real(Outcome one, String source, Figures k) {
    row(one, "%s | %s | %.2f | - | -", source, cells(k), k.meanPx());
  }

  private void simulated(Outcome one, String source, Figures k) {
    Figures truth = one.condition().rig();
    row(
        one,
        "%s | %s | %.3f | %.3f | %.2f",
        source,
        cells(k),
        k.meanPx(),
        k.focalErrorPercent(truth),
        k.centreErrorPx(truth));
  }

  private static String cells(Figures k) {
    return String.format(Locale.ROOT, "%.2f | %.2f | %.2f | %.2f", k.fx(), k.fy(), k.cx(), k.cy());
  }

  private void head(String title, String columns) {
    text.append("\n### ")
        .append(title)
        .append("\n\n| ")
        .append(columns)
        .append(" |\n")
        .append("|---".repeat(columns.split("\\|").length))
        .append("|\n");
  }

  private void row(Outcome one, String format, Object... values) {
    text.append("| ")
        .append(one.condition().name())
        .append(" | ")
        .append(String.format(Locale.ROOT, format, values))
        .append(" |\n");
  }
}

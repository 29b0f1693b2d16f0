package org.chiefray.workflow.evaluate;

import java.util.Locale;
import org.chiefray.geometry.PairedTest;

/** A dot test as a few lines for people. */
public final class EvaluationText {
  private static final double SIGNIFICANT = 0.05;

  private EvaluationText() {}

  /** A line for each calibration, and their paired test. */
  public static String table(Evaluation evaluation) {
    StringBuilder table =
        new StringBuilder(
            "The miss of "
                + evaluation.corners().size()
                + " dots in mm, from the photographs of the "
                + (evaluation.photographed() ? "dots" : "Gray codes")
                + ".\n\n");
    table.append(String.format("%8s%8s%8s\n", "mean", "std", "max"));
    for (Misses misses : evaluation.misses()) {
      table.append(
          String.format(
              Locale.ROOT,
              "%8.3f%8.3f%8.3f  %s\n",
              misses.meanMm(),
              misses.stdMm(),
              misses.maxMm(),
              misses.name()));
    }
    if (evaluation.misses().size() > 1) {
      PairedTest test = evaluation.compare(0, 1);
      String verdict =
          test.p() < SIGNIFICANT
              ? "the "
                  + (test.meanDifference() < 0 ? "first" : "second")
                  + " misses less on this board"
              : "no significant difference";
      String p = test.p() < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "= %.3f", test.p());
      table.append(
          String.format(
              Locale.ROOT,
              "\nPaired t-test: t(%d) = %.2f, p %s; %s.\n",
              test.degreesOfFreedom(),
              test.t(),
              p,
              verdict));
    }
    return table.toString();
  }
}

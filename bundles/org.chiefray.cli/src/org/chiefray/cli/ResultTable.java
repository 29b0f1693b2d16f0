package org.chiefray.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.Intrinsics;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.trust.Source;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Misregistration;

/** A calibration as a few lines for people. */
final class ResultTable {
  private static final List<String> NAMES =
      List.of("fx", "fy", "cx", "cy", "k1", "k2", "p1", "p2", "k3");
  private static final int IN_PIXELS = 4;

  private ResultTable() {}

  static String of(Calibration calibration, Optional<Intrinsics> truth) {
    boolean rig = calibration.audit().budget().shares().size() > 1;
    double[] noise = IntrinsicsBlock.values(calibration.noiseStd());
    StringBuilder table = new StringBuilder(String.format("%-8s%12s%10s", "", "estimate", "std"));
    table.append(rig ? String.format("%12s", "noise only") : "");
    table.append(truth.isPresent() ? String.format("%12s%10s\n", "truth", "error") : "\n");
    double[] values = IntrinsicsBlock.values(calibration.intrinsics());
    double[] deviations = IntrinsicsBlock.values(calibration.solution().std());
    for (int i = 0; i < IntrinsicsBlock.size(calibration.problem().distortion()); i++) {
      String digits = i < IN_PIXELS ? ".3f" : ".5f";
      table.append(
          String.format(
              Locale.ROOT,
              "%-8s%12" + digits + "%10" + digits,
              NAMES.get(i) + (i < IN_PIXELS ? " (px)" : ""),
              values[i],
              deviations[i]));
      table.append(rig ? String.format(Locale.ROOT, "%12" + digits, noise[i]) : "");
      if (truth.isPresent()) {
        double exact = IntrinsicsBlock.values(truth.get())[i];
        table.append(
            String.format(Locale.ROOT, "%12" + digits + "%+10" + digits, exact, values[i] - exact));
      }
      table.append('\n');
    }
    table.append(
        String.format(
            Locale.ROOT,
            "\nError: %.3f px mean, %.3f px RMS. Points: %d used, %d excluded.\n",
            calibration.meanPx(),
            calibration.rmsPx(),
            calibration.used(),
            calibration.problem().excluded().size()));
    table.append(trust(calibration, rig));
    calibration
        .warnings()
        .forEach(warning -> table.append("Warning: ").append(warning).append('\n'));
    return table.toString();
  }

  static String savedIn(Path folder) {
    return "Saved in " + folder + ".\n";
  }

  private static String trust(Calibration calibration, boolean rig) {
    StringBuilder text = new StringBuilder();
    calibration
        .solution()
        .lens()
        .ifPresent(
            lens ->
                text.append(
                    String.format(
                        Locale.ROOT,
                        "Lens: focused at %s, with a pupil of %.1f mm.\n",
                        lens.inverseFocusPerMm() > 0
                            ? Math.round(1 / lens.inverseFocusPerMm()) + " mm"
                            : "infinity or beyond",
                        lens.pupilMm())));
    Misregistration miss = calibration.misregistration();
    text.append(
        String.format(
            Locale.ROOT,
            "Expected misregistration at %.0f mm, once a pose is fitted: %.2f px (%.2f mm) RMS, %.2f px at worst.\n",
            miss.distanceMm(),
            miss.rmsPx(),
            miss.rmsMm(),
            miss.maxPx()));
    if (rig) {
      Source most = calibration.audit().budget().dominant();
      text.append("Most of the doubt comes from " + most.label() + ". " + most.advice() + "\n");
    }
    return text.toString();
  }
}

package org.chiefray.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.workflow.Calibration;

/** A calibration as a few lines for people. */
final class ResultTable {
  private static final List<String> NAMES =
      List.of("fx", "fy", "cx", "cy", "k1", "k2", "p1", "p2", "k3");
  private static final int IN_PIXELS = 4;

  private ResultTable() {}

  static String of(Calibration calibration, Optional<Intrinsics> truth) {
    StringBuilder table = new StringBuilder(String.format("%-8s%12s%10s", "", "estimate", "std"));
    table.append(truth.isPresent() ? String.format("%12s%10s\n", "truth", "error") : "\n");
    double[] values = values(calibration.intrinsics());
    double[] deviations = values(calibration.solution().std());
    for (int i = 0; i < IntrinsicsBlock.size(calibration.problem().distortion()); i++) {
      String digits = i < IN_PIXELS ? ".3f" : ".5f";
      table.append(
          String.format(
              Locale.ROOT,
              "%-8s%12" + digits + "%10" + digits,
              NAMES.get(i) + (i < IN_PIXELS ? " (px)" : ""),
              values[i],
              deviations[i]));
      if (truth.isPresent()) {
        double exact = values(truth.get())[i];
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
    calibration
        .warnings()
        .forEach(warning -> table.append("Warning: ").append(warning).append('\n'));
    return table.toString();
  }

  static String savedIn(Path folder) {
    return "Saved in " + folder + ".\n";
  }

  private static double[] values(Intrinsics intrinsics) {
    double[] values = new double[NAMES.size()];
    IntrinsicsBlock.initialise(DistortionModel.FULL, intrinsics, values);
    return values;
  }
}

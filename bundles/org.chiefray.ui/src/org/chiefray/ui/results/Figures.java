package org.chiefray.ui.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.widgets.Ui;

/** A stored calibration's numbers, as rows of text. */
final class Figures {
  /**
   * One number.
   *
   * @param decimals how many it is shown with
   */
  record Figure(String name, double value, OptionalDouble std, int decimals, String unit) {
    String text() {
      return text(value, "");
    }

    String text(double number, String sign) {
      // Adding zero turns a rounded -0 into 0.
      double scale = Math.pow(10, decimals);
      return (Ui.format("%" + sign + "." + decimals + "f ", Math.rint(number * scale) / scale + 0.0)
              + unit)
          .strip();
    }
  }

  private static final List<String> NAMES =
      List.of("fx", "fy", "cx", "cy", "k1", "k2", "p1", "p2", "k3");
  private static final int IN_PIXELS = 4;

  private Figures() {}

  /** All nine, fitted or not. */
  static List<Figure> intrinsics(SavedCalibration saved) {
    double[] values = values(saved.intrinsics());
    return IntStream.range(0, NAMES.size())
        .mapToObj(
            i ->
                new Figure(
                    NAMES.get(i),
                    values[i],
                    saved.std().stream().mapToDouble(std -> values(std)[i]).findFirst(),
                    i < IN_PIXELS ? 3 : 5,
                    i < IN_PIXELS ? "px" : ""))
        .toList();
  }

  /** False for a distortion term that was not fitted. */
  static boolean counts(Figure figure) {
    return figure.value() != 0 || !figure.unit().isEmpty();
  }

  /** What a projector's data sheet states. */
  static List<Figure> dataSheet(SavedCalibration saved) {
    Intrinsics lens = saved.intrinsics();
    double width = saved.panel().width();
    double height = saved.panel().height();
    OptionalDouble none = OptionalDouble.empty();
    return List.of(
        new Figure("Throw ratio", lens.fx() / width, none, 3, ": 1"),
        new Figure("Field of view across", degrees(lens.cx(), lens.fx(), width), none, 2, "°"),
        new Figure("Field of view up", degrees(lens.cy(), lens.fy(), height), none, 2, "°"),
        new Figure(
            "Lens shift right, of width",
            100 * ((width - 1) / 2 - lens.cx()) / width,
            none,
            1,
            "%"),
        new Figure(
            "Lens shift up, of height",
            100 * (lens.cy() - (height - 1) / 2) / height,
            none,
            1,
            "%"));
  }

  private static double degrees(double centre, double focal, double extent) {
    return Math.toDegrees(
        Math.atan((extent - 0.5 - centre) / focal) + Math.atan((centre + 0.5) / focal));
  }

  private static double[] values(Intrinsics intrinsics) {
    double[] values = new double[NAMES.size()];
    IntrinsicsBlock.initialise(DistortionModel.FULL, intrinsics, values);
    return values;
  }
}

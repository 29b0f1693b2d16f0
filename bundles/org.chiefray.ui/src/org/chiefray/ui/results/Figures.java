package org.chiefray.ui.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.report.DataSheet;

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
    double[] values = IntrinsicsBlock.values(saved.intrinsics());
    return IntStream.range(0, NAMES.size())
        .mapToObj(
            i ->
                new Figure(
                    NAMES.get(i),
                    values[i],
                    saved.std().stream()
                        .mapToDouble(std -> IntrinsicsBlock.values(std)[i])
                        .findFirst(),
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
    DataSheet sheet = DataSheet.of(saved.intrinsics(), saved.panel());
    OptionalDouble none = OptionalDouble.empty();
    return List.of(
        new Figure("Throw ratio", sheet.throwRatio(), none, 3, ": 1"),
        new Figure("Field of view across", sheet.horizontalDegrees(), none, 2, "°"),
        new Figure("Field of view down", sheet.verticalDegrees(), none, 2, "°"),
        new Figure("Shift right, of full width", 100 * sheet.shiftRight(), none, 1, "%"),
        new Figure("Shift up, of full height", 100 * sheet.shiftUp(), none, 1, "%"));
  }
}

package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.project.CalibrationFile;
import org.chiefray.project.SavedCalibration;
import picocli.CommandLine.Option;

/** Reads the calibration that a command works on. */
final class CalibrationOptions {
  /** The help of a parameter that names one. */
  static final String FILE_HELP =
      "A calibration.json or its folder, or a file of OpenCV's or ROS's.";

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      order = 800,
      description = "The resolution, for a file that does not state it.")
  Optional<PanelSize> panel = Optional.empty();

  SavedCalibration read(Path file) {
    return CalibrationFile.read(file, panel);
  }
}

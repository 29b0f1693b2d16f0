package org.chiefray.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;

/** Reads a calibration of ours, of OpenCV's or of ROS's, and tells which by its content. */
public final class CalibrationFile {
  private CalibrationFile() {}

  /** Reads a file that states its image size, or a result folder. */
  public static SavedCalibration read(Path place) {
    return read(place, Optional.empty());
  }

  /**
   * Reads a file or a result folder.
   *
   * @param panel for a file that lacks the size; one that has it must agree
   */
  public static SavedCalibration read(Path place, Optional<PanelSize> panel) {
    SavedCalibration saved =
        Files.isDirectory(place) ? SavedCalibration.read(place) : readFile(place, panel);
    if (!panel.orElse(saved.panel()).equals(saved.panel())) {
      throw new ChiefrayException(
          place + " is for " + saved.panel() + " pixels, not " + panel.orElseThrow() + ".",
          "Check the file, or leave out --projector.");
    }
    return saved;
  }

  private static SavedCalibration readFile(Path file, Optional<PanelSize> panel) {
    String text = JsonSource.textOf(file);
    boolean ours =
        text.stripLeading().startsWith("{")
            && (text.contains("\"fx\"") || text.contains("\"format\""))
            && !text.contains("opencv-matrix")
            && !text.contains("\"camera_matrix\"");
    return ours
        ? SavedCalibration.read(file)
        : new ForeignCalibration(file, ForeignTree.parse(file, text)).read(panel);
  }
}

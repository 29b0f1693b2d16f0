package org.chiefray.workflow.use;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Exporter;
import org.chiefray.api.Pose;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.Configured;

/**
 * What to export, and where.
 *
 * @param name what the other program is to call the projector
 * @param file its ending chooses among the exporter's file types
 * @param warpMap an .exr or .pfm file, to make up for distortion that the format cannot hold
 * @param inputs files that must not be overwritten
 */
public record ExportRequest(
    String name,
    SavedCalibration calibration,
    Optional<Pose> pose,
    Configured<Exporter> exporter,
    Path file,
    Optional<Path> warpMap,
    List<Path> inputs) {
  /** The name if the user gives none. */
  public static final String DEFAULT_NAME = "Projector";

  /** Copies the list. */
  public ExportRequest {
    inputs = List.copyOf(inputs);
  }

  /** The kind of file that will be written. */
  public Exporter.FileType type() {
    List<Exporter.FileType> types = exporter.service().fileTypes();
    return types.stream()
        .filter(type -> type.endings().contains(OutputFiles.ending(file)))
        .findFirst()
        .orElse(types.get(0));
  }
}

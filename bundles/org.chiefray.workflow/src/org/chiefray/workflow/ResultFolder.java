package org.chiefray.workflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;

/** The folder that a command writes its results to. */
public final class ResultFolder {
  private final Path folder;

  /** Refuses at once a place that cannot be written, but makes nothing yet. */
  public ResultFolder(Path folder) {
    this.folder = folder;
    Path nearest = folder.toAbsolutePath();
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      throw new ChiefrayException(
          "Cannot write to "
              + folder
              + ": "
              + nearest
              + (Files.isDirectory(nearest) ? " is read-only." : " is a file."),
          "Give --out a folder that you can write to.");
    }
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Writes calibration.json. Call it last, so that the file is there only when the others are. */
  public void finish(ObjectNode calibration) {
    AtomicFiles.write(resolve(ResultJson.FILE_NAME), Json.text(calibration));
  }
}

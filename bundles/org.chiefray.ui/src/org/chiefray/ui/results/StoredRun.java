package org.chiefray.ui.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.chiefray.files.Json;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.ResultJson;

/**
 * What a run's folder holds. A run of an older version lacks some of it.
 *
 * @param json calibration.json, for the fields that only this view shows
 */
record StoredRun(SavedCalibration saved, JsonNode json, Optional<BufferedImage> pupil) {
  static StoredRun read(Path folder) {
    SavedCalibration saved = SavedCalibration.read(folder);
    Path pupil = folder.resolve("pupil.png");
    try {
      return new StoredRun(
          saved,
          new ObjectMapper().readTree(folder.resolve(ResultJson.FILE_NAME).toFile()),
          Files.exists(pupil)
              ? Optional.ofNullable(ImageIO.read(pupil.toFile()))
              : Optional.empty());
    } catch (IOException damaged) {
      return new StoredRun(saved, Json.object(), Optional.empty());
    }
  }
}

package org.chiefray.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.chiefray.files.AtomicFiles;

/** Projects and runs for the tests of storage, which needs no real scans. */
final class Samples {
  /** As format 1 was first released. It must open for ever: never edit it. */
  static final String FORMAT_1 =
      """
      {
        "format": 1,
        "name": "Hörsaal 2",
        "projector": {"width": 800, "height": 600, "model": "LCD", "zoom": "widest", "focus": "3 m"},
        "rig": {"pitch_mm": 4.5, "dpi": 300.0, "notes": "steel masks"},
        "settings": {
          "preset": "paper",
          "distortion": "k1k2",
          "services": {"solver": "lab-solver"},
          "parameters": {"lab-solver.steps": "7"}
        },
        "captures": [
          {"id": "first", "name": "First try", "path": "captures/first", "linked": false},
          {"id": "shelf", "name": "On the shelf", "path": "../shelf", "linked": true}
        ],
        "runs": [ {
          "id": "20260131-140500-ab12",
          "time": "2026-01-31T14:05:00Z",
          "capture": "first",
          "version": "0.1.0",
          "settings": {
            "width": 800, "height": 600, "pitch_mm": 5.0, "preset": "precise", "distortion": "none",
            "services": {"solver": "zhang"}, "parameters": {}, "excluded": ["0:3:-2"]
          },
          "result": {"fx": 2047.6, "fy": 2057.8, "cx": 404.3, "cy": 739.3, "rms_px": 0.02, "warnings": 1}
        } ]
      }
      """;

  private Samples() {}

  static ProjectFolder stored(Path folder, String text) throws IOException {
    Files.writeString(folder.resolve(ProjectFolder.FILE_NAME), text);
    return ProjectFolder.open(folder);
  }

  static Path scans(Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve("1.png"), "frame");
    return folder;
  }

  static Run addRun(ProjectFolder project, Consumer<Path> writer) {
    Run like =
        ProjectReader.read(new JsonSource(Path.of("sample"), FORMAT_1).parse()).runs().get(0);
    return project.runs().add("first", "0.1.0", like.setup(), like.result(), writer);
  }

  static Run addRun(ProjectFolder project) {
    return addRun(project, folder -> AtomicFiles.write(folder.resolve("result.txt"), "whole"));
  }
}

package org.chiefray.workflow.board;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;
import org.chiefray.imaging.ScanFolder;
import org.chiefray.workflow.ResultJson;

/** Finds the poses' folders under the paths that a user gives. */
final class PoseFolders {
  private static final int MOST_DEPTH = 2;

  /** A folder with fewer files than this is no pose, and one may lie inside it. */
  private static final int LEAST_FRAMES = 8;

  private PoseFolders() {}

  /** Each pose once, even if it is named twice. */
  static List<Path> of(List<Path> paths) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path path : paths) {
      try {
        for (Path pose : expand(path, 0)) {
          byRealPath.putIfAbsent(pose.toRealPath(), pose);
        }
      } catch (IOException e) {
        throw new ChiefrayException(
            "Cannot read " + path + ": " + AtomicFiles.reason(e) + ".",
            "Give the folders that hold the photographs, one for each pose.",
            e);
      }
      checkCount(byRealPath.size());
    }
    return List.copyOf(byRealPath.values());
  }

  static void checkCount(int poses) {
    if (poses > BoardInput.MAX_POSES) {
      throw new ChiefrayException(
          poses + " poses are past the limit of " + BoardInput.MAX_POSES + ".",
          "Choose 10 to 30 that differ in tilt.");
    }
  }

  private static List<Path> expand(Path path, int depth) throws IOException {
    if (!Files.isDirectory(path) || !Files.isReadable(path) || depth == MOST_DEPTH) {
      return List.of(path);
    }
    List<Path> folders;
    try (Stream<Path> entries = Files.list(path)) {
      folders =
          entries
              .filter(Files::isDirectory)
              .filter(folder -> !folder.getFileName().toString().matches("\\..*|__MACOSX"))
              .filter(
                  folder ->
                      !Files.exists(folder.resolve(ResultJson.FILE_NAME)) || holdsFrames(folder))
              .sorted(
                  Comparator.comparingInt((Path folder) -> folder.toString().length())
                      .thenComparing(Path::toString))
              .toList();
    }
    if (folders.isEmpty() || holdsFrames(path)) {
      return List.of(path);
    }
    checkCount(folders.size());
    List<Path> poses = new ArrayList<>();
    for (Path folder : folders) {
      poses.addAll(expand(folder, depth + 1));
    }
    return poses;
  }

  private static boolean holdsFrames(Path folder) {
    try {
      return ScanFolder.frames(folder).size() >= LEAST_FRAMES;
    } catch (ChiefrayException none) {
      return false;
    }
  }
}

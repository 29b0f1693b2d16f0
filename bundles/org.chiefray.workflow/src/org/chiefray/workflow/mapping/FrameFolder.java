package org.chiefray.workflow.mapping;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.ColourImage;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.CsvText;
import org.chiefray.mapping.ColourFiles;
import org.chiefray.workflow.ResultFolder;

/** Numbered frames, and a list of their times. */
final class FrameFolder {
  static final int MAX_FRAMES = 100_000;
  private static final String LIST = "frames.csv";

  private final Path folder;
  private final CsvText list = new CsvText("file", "time_s", "tracked");
  private int count;

  /** Removes an earlier mapping's frames, which would pass for the end of this one. */
  FrameFolder(Path folder) {
    this.folder = new ResultFolder(folder).resolve("");
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> old =
          Files.newDirectoryStream(folder, "{map-" + "[0-9]".repeat(6) + ".png," + LIST + "}")) {
        for (Path file : old) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new ChiefrayException(
            "Cannot replace the frames in " + folder + ": " + AtomicFiles.reason(e) + ".",
            "Give --out another folder.",
            e);
      }
    }
  }

  static void checkCount(double frames) {
    if (frames > MAX_FRAMES) {
      throw new ChiefrayException(
          "That would be more than the limit of " + MAX_FRAMES + " image files.",
          "Give --seconds, or a lower --fps.");
    }
  }

  void add(ColourImage frame, double seconds, boolean tracked) {
    String name = String.format(Locale.ROOT, "map-%06d.png", count++);
    ColourFiles.write(folder.resolve(name), frame);
    list.text(name).number(seconds, 6).text(String.valueOf(tracked)).endRow();
  }

  void finish() {
    AtomicFiles.write(folder.resolve(LIST), list.toString());
  }
}

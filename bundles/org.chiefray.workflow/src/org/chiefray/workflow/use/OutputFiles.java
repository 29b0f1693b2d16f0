package org.chiefray.workflow.use;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.Names;
import org.chiefray.workflow.ResultJson;

/** Checks on a file that a command is about to write. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Refuses a folder, and any of the files that the command reads. A result folder stands for its
   * calibration.
   */
  public static Path checked(Path output, List<Path> inputs) {
    if (Files.isDirectory(output) || output.getFileName() == null) {
      throw new ChiefrayException(output + " is a folder.", "Give the name of a file.");
    }
    for (Path input : inputs) {
      if (Names.real(output)
          .equals(
              Names.real(Files.isDirectory(input) ? input.resolve(ResultJson.FILE_NAME) : input))) {
        throw new ChiefrayException(
            "Writing " + output + " would destroy another file of this command.",
            "Give it a name of its own.");
      }
    }
    return output;
  }

  /** In lower case and with its dot; empty if there is none. */
  static String ending(Path file) {
    String name = Names.of(file);
    return name.substring(stem(file).length()).toLowerCase(Locale.ROOT);
  }

  static String stem(Path file) {
    return Names.of(file).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}

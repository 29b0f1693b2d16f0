package org.chiefray.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.scans.Parallel;

/** Writes patterns as image files, for projecting with another program. */
public final class PatternImages {
  private PatternImages() {}

  /** A pattern at the panel's size. */
  public static GreyImage render(Pattern pattern, PanelSize panel) {
    short[] samples = new short[panel.width() * panel.height()];
    for (int row = 0, i = 0; row < panel.height(); row++) {
      for (int column = 0; column < panel.width(); column++) {
        samples[i++] = (short) (257 * pattern.level(column, row));
      }
    }
    return new GreyImage(panel.width(), panel.height(), 8, samples, Optional.empty());
  }

  /** The name of a frame's file, which sorts in order in any file manager. */
  public static String fileName(int index, PatternSequence sequence) {
    int digits = Math.max(2, String.valueOf(sequence.size() - 1).length());
    return String.format(Locale.ROOT, "%0" + digits + "d.png", index);
  }

  /** Writes one PNG for each pattern, and returns the files. */
  public static List<Path> write(PatternSequence sequence, Path folder, Progress progress) {
    List<Path> files =
        IntStream.range(0, sequence.size())
            .mapToObj(i -> folder.resolve("pattern-" + fileName(i, sequence)))
            .toList();
    refuseOtherPatterns(folder, files);
    return Parallel.map(
        "Writing patterns",
        files.size(),
        4,
        progress,
        i -> {
          ImageFiles.write(files.get(i), render(sequence.patterns().get(i), sequence.panel()));
          return files.get(i);
        });
  }

  /** What a longer sequence left behind would be projected after the black frame. */
  private static void refuseOtherPatterns(Path folder, List<Path> files) {
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.matches("pattern-\\d+\\.png") && !files.contains(folder.resolve(name))) {
        throw new ChiefrayException(
            folder + " already holds a longer sequence of patterns (" + name + ").",
            "Choose an empty folder.");
      }
    }
  }
}

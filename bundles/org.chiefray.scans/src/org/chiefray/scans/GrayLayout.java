package org.chiefray.scans;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;

/** Recognises a reflected Gray code in a sequence, whichever plug-in made it. */
public final class GrayLayout {
  private static final int LINES = 5;

  private GrayLayout() {}

  /**
   * The code frames of an axis, coarsest first; empty unless they count up along it as a Gray code.
   */
  public static List<Integer> frames(PatternSequence sequence, Axis axis) {
    int extent = sequence.panel().extent(axis);
    List<Integer> frames =
        IntStream.range(0, sequence.size())
            .filter(frame -> isStripes(sequence.patterns().get(frame), axis, sequence.panel()))
            .boxed()
            .toList();
    int before = 0;
    for (int at = 0; at < extent; at++) {
      int number = 0;
      for (int frame : frames) {
        number = append(number, level(sequence.patterns().get(frame), axis, at, 0) > 0);
      }
      if (number != before && number != before + 1) {
        return List.of();
      }
      before = number;
    }
    return frames;
  }

  /** Appends a Gray bit to the binary number that the coarser ones make. */
  public static int append(int number, boolean bit) {
    return number << 1 | (number & 1) ^ (bit ? 1 : 0);
  }

  private static boolean isStripes(Pattern pattern, Axis axis, PanelSize panel) {
    int across = panel.extent(axis == Axis.COLUMN ? Axis.ROW : Axis.COLUMN);
    boolean varies = false;
    for (int at = 0; at < panel.extent(axis); at++) {
      int level = level(pattern, axis, at, 0);
      varies |= level != level(pattern, axis, 0, 0);
      if (level % 255 != 0
          || level != level(pattern, axis, at, (across - 1) * (at % LINES) / (LINES - 1))) {
        return false;
      }
    }
    return varies && pattern.role() == Pattern.Role.CODE;
  }

  private static int level(Pattern pattern, Axis axis, int along, int across) {
    return axis == Axis.COLUMN ? pattern.level(along, across) : pattern.level(across, along);
  }
}

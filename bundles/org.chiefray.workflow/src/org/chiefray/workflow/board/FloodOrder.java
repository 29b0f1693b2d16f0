package org.chiefray.workflow.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;
import org.chiefray.scans.Floods;

/**
 * A pose's frames with white and black in their places. Other programs take those two first, or
 * black before white.
 *
 * @param note what was moved, if anything
 */
public record FloodOrder(List<Frame> frames, Floods floods, Optional<String> note) {
  private static final int PROBE_SIDE = 300;

  /**
   * Between white and black nearly all change has one sign; between a pattern and its inverse not.
   */
  private static final double ONE_SIDED = 0.9;

  private static final double CLEAR_CHANGE = 0.05;

  /** The mean of white minus black, and the mean of its size, where 1 is full scale. */
  private record Change(double mean, double size) {
    static Change of(Floods floods) {
      float[] values = floods.difference(floods.whole(PROBE_SIDE)).toArray();
      return new Change(
          IntStream.range(0, values.length).mapToDouble(i -> values[i]).average().orElse(0),
          IntStream.range(0, values.length)
              .mapToDouble(i -> Math.abs(values[i]))
              .average()
              .orElse(0));
    }

    boolean isOneSided() {
      return Math.abs(mean) > ONE_SIDED * size;
    }
  }

  /** Reads white and black, and the first two frames if those are in doubt. */
  public static FloodOrder of(List<Frame> given, PatternSequence sequence, Progress progress) {
    List<Frame> frames = new ArrayList<>(given);
    Floods floods = Floods.read(frames, sequence, progress);
    Change change = Change.of(floods);
    Optional<String> note = Optional.empty();
    int white = sequence.indexOf(Pattern.Role.WHITE);
    if (white == frames.size() - 2 && !(change.isOneSided() && change.size() > CLEAR_CHANGE)) {
      List<Frame> turned = new ArrayList<>(given);
      Collections.rotate(turned, -2);
      Floods first = Floods.read(turned, sequence, progress);
      Change atStart = Change.of(first);
      if (atStart.isOneSided() && atStart.size() > 3 * Math.abs(change.mean())) {
        frames = turned;
        floods = first;
        change = atStart;
        note =
            Optional.of(
                "White and black come first, so the patterns are another program's. If that program centres its codes on the panel, cx and cy are off by its offset.");
      }
    }
    if (change.isOneSided() && change.mean() < 0) {
      Collections.swap(frames, white, sequence.indexOf(Pattern.Role.BLACK));
      floods = floods.exchanged();
      note = note.or(() -> Optional.of("Black comes before white, so the two were swapped."));
    }
    return new FloodOrder(frames, floods, note);
  }
}

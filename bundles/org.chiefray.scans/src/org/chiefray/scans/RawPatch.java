package org.chiefray.scans;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;

/**
 * One window of every frame, as the device gave it.
 *
 * @param frames unsigned samples for each frame of the sequence
 */
public record RawPatch(Window window, short[][] frames) {
  /** A frame that cannot stream is briefly held several times over: file, codec and samples. */
  private static final int BYTES_PER_HELD_SAMPLE = 8;

  private static final long MOST_HELD_BYTES = 1L << 30;

  /** Streams each frame by, several at a time, and keeps only the windows. */
  public static List<RawPatch> read(
      List<Frame> frames,
      PatternSequence sequence,
      Floods floods,
      List<Window> windows,
      Progress progress) {
    long heldBytes = Math.min(MOST_HELD_BYTES, Runtime.getRuntime().maxMemory() / 2);
    int threads =
        (int)
            Math.min(
                frames.size(),
                floods.scan().streamed()
                    ? frames.size()
                    : heldBytes / BYTES_PER_HELD_SAMPLE / floods.scan().samples());
    boolean floodsServe = windows.stream().allMatch(floods::hold);
    List<List<short[]>> byFrame =
        Parallel.map(
            "Reading frames",
            frames.size(),
            threads,
            progress,
            index -> {
              Pattern.Role role = sequence.patterns().get(index).role();
              if (floodsServe && (role == Pattern.Role.WHITE || role == Pattern.Role.BLACK)) {
                GreyImage image = role == Pattern.Role.WHITE ? floods.white() : floods.black();
                return windows.stream().map(window -> floods.cut(window, image)).toList();
              }
              Cutter cutter =
                  new Cutter(windows, header -> floods.checkSize(header, frames.get(index).name()));
              frames.get(index).read(cutter);
              return cutter.cuts();
            });
    return IntStream.range(0, windows.size())
        .mapToObj(
            i ->
                new RawPatch(
                    windows.get(i),
                    byFrame.stream().map(cuts -> cuts.get(i)).toArray(short[][]::new)))
        .toList();
  }
}

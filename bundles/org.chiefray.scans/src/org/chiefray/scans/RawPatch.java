package org.chiefray.scans;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;

/**
 * One window of every frame, as the device gave it.
 *
 * @param frames unsigned samples for each frame of the sequence
 */
public record RawPatch(Window window, short[][] frames) {
  /** Reading a frame briefly holds it several times over: file, codec and samples. */
  private static final int BYTES_PER_SAMPLE_WHILE_READING = 8;

  /** Reads each frame once, a few at a time, and keeps only the windows. */
  public static List<RawPatch> read(
      List<Frame> frames,
      PatternSequence sequence,
      Floods floods,
      List<Window> windows,
      Progress progress) {
    long frameBytes =
        (long) floods.white().width() * floods.white().height() * BYTES_PER_SAMPLE_WHILE_READING;
    int threads = (int) Math.min(frames.size(), Runtime.getRuntime().maxMemory() / 2 / frameBytes);
    List<List<short[]>> byFrame =
        Parallel.map(
            "Reading frames",
            frames.size(),
            threads,
            progress,
            index -> {
              GreyImage image =
                  switch (sequence.patterns().get(index).role()) {
                    case WHITE -> floods.white();
                    case BLACK -> floods.black();
                    case CODE, INVERSE -> frames.get(index).read();
                  };
              floods.checkSize(image, frames.get(index).name());
              return windows.stream().map(window -> window.cut(image)).toList();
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

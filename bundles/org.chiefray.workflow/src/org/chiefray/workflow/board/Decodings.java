package org.chiefray.workflow.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Progress;
import org.chiefray.board.BoardMapper;
import org.chiefray.board.BoardPatch;
import org.chiefray.board.LitBoard;
import org.chiefray.board.Sighting;
import org.chiefray.scans.RawPatch;
import org.chiefray.scans.Window;
import org.chiefray.workflow.Coding;

/**
 * Decodes a board at the finest binning that works. Noise, or the grid between the projector's own
 * pixels, can hide stripes that a coarser look still shows.
 */
final class Decodings {
  private static final int[] BINS = {1, 2, 4};
  private static final double ENOUGH_CORNERS = 0.9;
  private static final double NEARLY_AS_MANY = 0.75;

  private Decodings() {}

  /**
   * The finest reading that has nearly as many corners as any.
   *
   * @throws ChiefrayException the finest binning's, if none works
   */
  static LitBoard best(RawPatch raw, Coding coding, Sighting sighting, Progress progress) {
    List<LitBoard> read = new ArrayList<>();
    List<ChiefrayException> failures = new ArrayList<>();
    for (int bin : BINS) {
      BoardPatch patch = new BoardPatch(bin == 1 ? raw : binned(raw, bin), coding.sequence());
      try {
        LitBoard lit =
            BoardMapper.map(patch, coding.decode(List.of(patch), progress).get(0), sighting);
        if (lit.corners().size() >= ENOUGH_CORNERS * sighting.corners().size()) {
          return lit;
        }
        read.add(lit);
      } catch (ChiefrayException unreadable) {
        failures.add(unreadable);
      }
    }
    int most =
        read.stream()
            .mapToInt(lit -> lit.corners().size())
            .max()
            .orElseThrow(() -> failures.get(0));
    return read.stream()
        .filter(lit -> lit.corners().size() >= NEARLY_AS_MANY * most)
        .findFirst()
        .orElseThrow();
  }

  private static RawPatch binned(RawPatch raw, int bin) {
    Window fine = raw.window();
    Window cut =
        new Window(0, 0, Math.max(1, fine.width() / bin), Math.max(1, fine.height() / bin), bin);
    short[][] frames =
        Arrays.stream(raw.frames())
            .map(
                samples ->
                    cut.cut(
                        new GreyImage(fine.width(), fine.height(), 16, samples, Optional.empty())))
            .toArray(short[][]::new);
    return new RawPatch(
        new Window(fine.left(), fine.top(), cut.width(), cut.height(), fine.bin() * bin), frames);
  }
}

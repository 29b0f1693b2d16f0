package org.chiefray.workflow.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.board.BoardPatch;
import org.chiefray.board.Corner;
import org.chiefray.board.CornerFinder;
import org.chiefray.board.LitBoard;
import org.chiefray.board.Sighting;
import org.chiefray.files.Grid;
import org.chiefray.imaging.Frame;
import org.chiefray.scans.Floods;
import org.chiefray.scans.Pairs;
import org.chiefray.scans.RawPatch;
import org.chiefray.scans.Window;

/**
 * What the photographs of one pose say.
 *
 * @param photoSize the photographs' width and height
 * @param notes what was assumed
 */
public record PoseReading(String name, Grid photoSize, LitBoard lit, List<String> notes) {
  private static final int PATCH_SIDE = 1100;

  /** A corner's light may come from the last pixel, but not from beyond it. */
  private static final double OFF_PANEL_PX = 4;

  /** Copies the list. */
  public PoseReading {
    notes = List.copyOf(notes);
  }

  /**
   * Reads each photograph once. If the whole board is not to be found, a part of it serves.
   *
   * @throws ChiefrayException saying why the pose cannot be used
   */
  public static PoseReading of(PoseFrames pose, Grid corners, Progress progress) {
    PatternSequence sequence = pose.coding().sequence();
    FloodOrder order = FloodOrder.of(pose.frames(), sequence, progress);
    Floods floods = order.floods();
    // Where white is too bright, the room's own light or the finest stripes may show the board.
    Sighting sighting =
        CornerFinder.find(floods.white(), corners, progress)
            .or(() -> CornerFinder.find(floods.black(), corners, progress))
            .or(
                () ->
                    finestPair(order.frames(), sequence)
                        .flatMap(half -> CornerFinder.find(half, corners, progress)))
            .or(() -> CornerFinder.findAny(floods.white()))
            .orElseThrow(
                () ->
                    new ChiefrayException(
                        "No checkerboard of "
                            + corners
                            + " inner corners is to be found in "
                            + floods.whiteName()
                            + ".",
                        "Keep the whole board in view and in the light, and check that this is the white frame."));
    Window window = sighting.window(floods.white(), PATCH_SIDE);
    RawPatch raw =
        RawPatch.read(order.frames(), sequence, floods, List.of(window), progress).get(0);
    Optional<String> broken = brokenPair(new BoardPatch(raw, sequence), order.frames(), sequence);
    LitBoard lit;
    try {
      lit = Decodings.best(raw, pose.coding(), sighting, progress);
    } catch (ChiefrayException unreadable) {
      throw broken
          .map(
              pair ->
                  new ChiefrayException(
                      pair,
                      "A photograph is repeated, out of order or taken too early: take this pose again."))
          .orElse(unreadable);
    }
    List<String> notes = new ArrayList<>(order.note().stream().toList());
    pose.frames()
        .forEach(frame -> frame.notes().forEach(note -> notes.add(pose.name() + ": " + note)));
    broken.ifPresent(
        pair -> notes.add("In " + pose.name() + ", " + pair + " The other stripes were enough."));
    checkOnPanel(lit, sequence.panel());
    return new PoseReading(
        pose.name(), new Grid(floods.white().width(), floods.white().height()), lit, notes);
  }

  /** Whether all of a board was found, either way round. */
  public boolean shows(Grid corners) {
    Grid seen = lit.sighting().size();
    return seen.equals(corners) || seen.equals(new Grid(corners.rows(), corners.columns()));
  }

  /** The mean of the last pattern and its inverse, which is a white frame at half the exposure. */
  private static Optional<GreyImage> finestPair(List<Frame> frames, PatternSequence sequence) {
    OptionalInt last = Arrays.stream(Pairs.firstFrames(sequence)).max();
    if (last.isEmpty()) {
      return Optional.empty();
    }
    GreyImage pattern = frames.get(last.getAsInt()).read();
    Window whole = new Window(0, 0, pattern.width(), pattern.height(), 1);
    short[] mean = whole.cut(pattern);
    short[] inverse = whole.cut(frames.get(last.getAsInt() + 1).read());
    for (int i = 0; i < mean.length; i++) {
      mean[i] = (short) (((mean[i] & 0xFFFF) + (inverse[i] & 0xFFFF)) / 2);
    }
    return Optional.of(new GreyImage(whole.width(), whole.height(), 16, mean, Optional.empty()));
  }

  private static Optional<String> brokenPair(
      BoardPatch patch, List<Frame> frames, PatternSequence sequence) {
    return patch.brokenPair().stream()
        .mapToObj(
            first ->
                frames.get(first).name()
                    + " and "
                    + frames.get(first + 1).name()
                    + " do not show "
                    + sequence.patterns().get(first).name()
                    + " and its inverse.")
        .findFirst();
  }

  private static void checkOnPanel(LitBoard lit, PanelSize panel) {
    for (Corner corner : lit.corners()) {
      Point2 pixel = lit.projectorPx(corner.photoPx());
      if (pixel.x() > panel.width() + OFF_PANEL_PX || pixel.y() > panel.height() + OFF_PANEL_PX) {
        throw new ChiefrayException(
            String.format(
                Locale.ROOT,
                "The codes name the pixel (%.0f, %.0f), which is not on a %s projector.",
                pixel.x(),
                pixel.y(),
                panel),
            "Check --projector and --stripe-width, and that the columns' patterns come before the rows'.");
      }
    }
  }
}

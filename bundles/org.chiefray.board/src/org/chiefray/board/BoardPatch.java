package org.chiefray.board;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chiefray.api.Crossing;
import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Patch;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.scans.Pairs;
import org.chiefray.scans.RawPatch;
import org.chiefray.scans.Window;

/**
 * A board's part of every photograph. The camera's gamma is left in: a pattern and its inverse are
 * equal on a stripe's edge under any tone curve.
 */
public final class BoardPatch implements Patch {
  private static final float PER_LEVEL = 1f / GreyImage.FULL_SCALE;
  private static final double CLIPPED_SHARE = 0.97;

  /** Of a true pair, one frame has at least half of the light everywhere. */
  private static final double DARK_SHARE = 0.2;

  private static final double MOST_DARK_IN_BOTH = 0.12;

  private static final int PROBES = 10_000;

  private final Window window;
  private final short[][] frames;
  private final PatternSequence sequence;
  private final short[] black;
  private final FloatImage white;
  private final int ceiling;

  public BoardPatch(RawPatch raw, PatternSequence sequence) {
    window = raw.window();
    frames = raw.frames();
    this.sequence = sequence;
    black = frames[sequence.indexOf(Pattern.Role.BLACK)];
    short[] flood = frames[sequence.indexOf(Pattern.Role.WHITE)];
    ceiling = IntStream.range(0, flood.length).map(i -> flood[i] & 0xFFFF).max().orElse(0);
    int[] firsts = Pairs.firstFrames(sequence);
    white =
        new FloatImage(
            width(), height(), firsts.length == 0 ? difference(flood, black) : widestSwing(firsts));
  }

  public Window window() {
    return window;
  }

  @Override
  public int width() {
    return window.width();
  }

  @Override
  public int height() {
    return window.height();
  }

  @Override
  public FloatImage light(int frame) {
    return sequence.patterns().get(frame).role() == Pattern.Role.WHITE
        ? white
        : new FloatImage(width(), height(), difference(frames[frame], black));
  }

  /** The first frame of the first pair that is not a pattern and its inverse. */
  public OptionalInt brokenPair() {
    float[] full = white.toArray();
    double level = IntStream.range(0, full.length).mapToDouble(i -> full[i]).average().orElse(0);
    int[] bright =
        new SplittableRandom(1).ints(PROBES, 0, full.length).filter(i -> full[i] > level).toArray();
    int[] firsts = Pairs.firstFrames(sequence);
    int[] darkest =
        Arrays.stream(bright)
            .map(
                i ->
                    Arrays.stream(firsts)
                        .map(
                            first ->
                                Math.min(frames[first][i] & 0xFFFF, frames[first + 1][i] & 0xFFFF))
                        .min()
                        .orElse(0))
            .toArray();
    return Arrays.stream(firsts)
        .filter(
            first -> {
              int dark = 0;
              for (int probe = 0; probe < bright.length; probe++) {
                int i = bright[probe];
                int brighter = Math.max(frames[first][i] & 0xFFFF, frames[first + 1][i] & 0xFFFF);
                dark += (brighter - darkest[probe]) * PER_LEVEL < DARK_SHARE * full[i] ? 1 : 0;
              }
              return dark > MOST_DARK_IN_BOTH * bright.length;
            })
        .findFirst();
  }

  /**
   * From 0 to 1. Beside the ink's edge, blur pulls a crossing towards the paper; and where the
   * frame is clipped even on the stripe's edge, that edge could be anywhere.
   */
  double trust(Crossing crossing) {
    double x = crossing.patchPx().x();
    double y = crossing.patchPx().y();
    double slope =
        Math.hypot(
            white.interpolated(x + 2, y) - white.interpolated(x - 2, y),
            white.interpolated(x, y + 2) - white.interpolated(x, y - 2));
    double unevenness = slope / (0.15 * white.interpolated(x, y) + PER_LEVEL);
    int nearest = (int) Math.round(y) * width() + (int) Math.round(x);
    int next = Math.min(crossing.frame() + 1, frames.length - 1);
    boolean clipped =
        Math.min(frames[crossing.frame()][nearest] & 0xFFFF, frames[next][nearest] & 0xFFFF)
            > CLIPPED_SHARE * ceiling;
    return (clipped ? 0.01 : 1) / (1 + unevenness * unevenness);
  }

  /** How much the patterns change a place, where 1 is full scale. */
  double swing(Point2 patchPx) {
    return white.interpolated(patchPx.x(), patchPx.y());
  }

  /** This stands in for white minus black, which a camera's automatic exposure spoils most. */
  private float[] widestSwing(int[] firsts) {
    float[] widest = new float[black.length];
    for (int first : firsts) {
      float[] swing = difference(frames[first], frames[first + 1]);
      for (int i = 0; i < widest.length; i++) {
        float size = Math.abs(swing[i]);
        widest[i] = size > widest[i] ? size : widest[i];
      }
    }
    return widest;
  }

  private static float[] difference(short[] minuend, short[] subtrahend) {
    float[] values = new float[minuend.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ((minuend[i] & 0xFFFF) - (subtrahend[i] & 0xFFFF)) * PER_LEVEL;
    }
    return values;
  }
}

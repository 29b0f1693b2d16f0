package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.api.Crossing;
import org.chiefray.api.Patch;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;

/**
 * The phase of one axis over a patch, unwrapped outwards from the middle.
 *
 * @param turns periods from the panel's edge, short of a whole number; NaN where it is not reached
 * @param amplitude the swing of the light between opposite waves
 * @param firstFrame of the axis's four
 */
record PhaseField(Axis axis, int firstFrame, float[] turns, float[] amplitude) {
  /** With less swing than this share of white, the waves are blurred away or two blobs mix. */
  private static final double LEAST_MODULATION = 0.1;

  /** What is left of banding and grain grows with the light. */
  private static final double RELATIVE_NOISE = 0.01;

  private static final double LEAST_EVENNESS = 0.7;
  private static final int PROBES_ACROSS = 12;
  private static final int EIGHTHS = 8;

  static PhaseField read(PatternSequence sequence, Wave first, Patch patch, Lighting lighting) {
    int frame = sequence.patterns().indexOf(first);
    float[][] light =
        IntStream.range(0, 4)
            .mapToObj(i -> patch.light(frame + i).toArray())
            .toArray(float[][]::new);
    float[] wrapped = new float[lighting.size()];
    float[] amplitude = new float[wrapped.length];
    for (int i = 0; i < wrapped.length; i++) {
      float cosine = light[0][i] - light[1][i];
      float sine = light[2][i] - light[3][i];
      amplitude[i] = (float) Math.sqrt(cosine * cosine + sine * sine);
      boolean clear =
          lighting.isLit(i)
              && amplitude[i] > LEAST_MODULATION * lighting.white(i) + 4 * lighting.noise();
      wrapped[i] = clear ? (float) (Math.atan2(sine, cosine) / (2 * Math.PI)) : Float.NaN;
    }
    if (!isEven(amplitude, lighting)) {
      Arrays.fill(wrapped, Float.NaN);
    }
    return new PhaseField(first.axis(), frame, unwrap(wrapped, lighting.width()), amplitude);
  }

  /** Four true waves swing alike at every phase. With a wrong frame among them they do not. */
  private static boolean isEven(float[] amplitude, Lighting lighting) {
    int width = lighting.width();
    int height = amplitude.length / width;
    int[] middle =
        IntStream.range(0, PROBES_ACROSS * PROBES_ACROSS)
            .map(
                i ->
                    (int) (height * (0.3 + 0.4 * (i / PROBES_ACROSS) / PROBES_ACROSS)) * width
                        + (int) (width * (0.3 + 0.4 * (i % PROBES_ACROSS) / PROBES_ACROSS)))
            .filter(lighting::isLit)
            .toArray();
    double typical =
        Statistics.median(Arrays.stream(middle).mapToDouble(lighting::white).toArray());
    double[] shares =
        Arrays.stream(middle)
            .filter(i -> lighting.white(i) >= typical)
            .mapToDouble(i -> amplitude[i] / lighting.white(i))
            .toArray();
    return Statistics.quantile(shares, 0.2) > LEAST_EVENNESS * Statistics.quantile(shares, 0.8);
  }

  /** Breadth first, so that a slip of a turn out at the rim cannot spread inwards. */
  private static float[] unwrap(float[] wrapped, int width) {
    float[] turns = new float[wrapped.length];
    Arrays.fill(turns, Float.NaN);
    int[] queue = new int[wrapped.length];
    int start = nearestToMiddle(wrapped, width);
    if (start < 0) {
      return turns;
    }
    turns[start] = wrapped[start];
    queue[0] = start;
    int[] steps = {1, -1, width, -width};
    for (int head = 0, tail = 1; head < tail; head++) {
      int from = queue[head];
      for (int step : steps) {
        int to = from + step;
        boolean inside = to >= 0 && to < turns.length && Math.abs(to % width - from % width) <= 1;
        if (inside && Float.isNaN(turns[to]) && !Float.isNaN(wrapped[to])) {
          turns[to] = wrapped[to] + Math.round(turns[from] - wrapped[to]);
          queue[tail++] = to;
        }
      }
    }
    return turns;
  }

  /** Of the samples that are clear along with their four neighbours; -1 if there is none. */
  private static int nearestToMiddle(float[] wrapped, int width) {
    int height = wrapped.length / width;
    int nearest = -1;
    long least = Long.MAX_VALUE;
    for (int i = width; i < wrapped.length - width; i++) {
      long x = i % width - width / 2;
      long y = i / width - height / 2;
      if (x * x + y * y < least
          && !Float.isNaN(
              wrapped[i]
                  + wrapped[i - 1]
                  + wrapped[i + 1]
                  + wrapped[i - width]
                  + wrapped[i + width])) {
        least = x * x + y * y;
        nearest = i;
      }
    }
    return nearest;
  }

  /** The projector's coordinate, given the whole periods that the turns are short of. */
  static double toPx(double turns, int wholePeriods, int periodPx) {
    return (turns + wholePeriods) * periodPx - 0.5;
  }

  /**
   * The places where the phase is a whole number of eighths. There two of the waves have the same
   * level, and so the same light, whatever the tone curves of projector and scanner.
   */
  List<Crossing> crossings(Lighting lighting, int wholePeriods, int periodPx) {
    List<Crossing> found = new ArrayList<>();
    int width = lighting.width();
    for (int rowStart = width; rowStart < turns.length - 2 * width; rowStart += width) {
      for (int i = rowStart + 1; i < rowStart + width - 2; i++) {
        double alongX = (turns[i + 1] - turns[i - 1]) / 2;
        double alongY = (turns[i + width] - turns[i - width]) / 2;
        // Each line is stepped over in its steeper direction only, so that no stretch counts twice.
        int step = Math.abs(alongX) > Math.abs(alongY) ? 1 : width;
        if (!Double.isNaN(alongX + alongY)) {
          double eighth = Math.floor(EIGHTHS * Math.max(turns[i], turns[i + step]));
          double share = (eighth / EIGHTHS - turns[i]) / (turns[i + step] - turns[i]);
          if (share >= 0 && share < 1) {
            double sharpness =
                2
                    * Math.PI
                    * amplitude[i]
                    * Math.hypot(alongX, alongY)
                    / (lighting.noise() + RELATIVE_NOISE * lighting.white(i));
            int y = i / width;
            found.add(
                new Crossing(
                    new Point2(i % width + (step == 1 ? share : 0), y + (step == 1 ? 0 : share)),
                    axis,
                    toPx(eighth / EIGHTHS, wholePeriods, periodPx),
                    sharpness * sharpness,
                    firstFrame + Math.floorMod((int) eighth, 4)));
          }
        }
      }
    }
    return found;
  }
}

package org.chiefray.scans;

import java.util.Arrays;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.geometry.NormalEquations;

/**
 * Finds each frame's slip against the white frame, by Gauss-Newton on the images. A pattern and its
 * inverse must add up to white, rims and stripe edges alike, which fixes the offsets of both.
 */
final class SlipEstimator {
  private static final int MOST_ROUNDS = 10;
  private static final double SETTLED_SAMPLES = 0.02;

  private final List<LightPatch> patches;
  private final List<float[]> whites;
  private final Slip none;

  SlipEstimator(List<LightPatch> patches, int whiteFrame, int scanWidth, int scanHeight) {
    this.patches = patches;
    whites =
        patches.stream().map(patch -> smoothed(patch.values(whiteFrame), patch.width())).toList();
    none = new Slip(new double[Slip.TERMS], scanWidth, scanHeight);
  }

  Slip none() {
    return none;
  }

  /** The slips of a frame and of its inverse, which follows it. */
  List<Slip> ofPair(int first) {
    List<Slip> slips = List.of(none, none);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      NormalEquations equations = new NormalEquations(2 * Slip.TERMS);
      for (int i = 0; i < patches.size(); i++) {
        addPair(patches.get(i), whites.get(i), first, slips, equations);
      }
      // Bits that are blurred away fix only the sum of the two offsets.
      for (int term = 0; term < Slip.TERMS; term++) {
        double[] difference = new double[2 * Slip.TERMS];
        difference[term] = 1;
        difference[Slip.TERMS + term] = -1;
        equations.add(difference, 0, 1e-4 * patches.size());
      }
      double[] step = equations.solve().orElse(new double[2 * Slip.TERMS]);
      slips =
          List.of(
              slips.get(0).plus(step, 1),
              slips.get(1).plus(Arrays.copyOfRange(step, Slip.TERMS, step.length), 1));
      if (Math.max(Math.abs(step[0]), Math.abs(step[Slip.TERMS_PER_AXIS])) < SETTLED_SAMPLES
          && Arrays.stream(step).allMatch(change -> Math.abs(change) < 5 * SETTLED_SAMPLES)) {
        break;
      }
    }
    return slips;
  }

  private void addPair(
      LightPatch patch, float[] white, int first, List<Slip> slips, NormalEquations equations) {
    int width = patch.width();
    float[] pattern = aligned(patch, first, slips.get(0));
    float[] inverse = aligned(patch, first + 1, slips.get(1));
    // Sums over the patch: four gradients against each other, and against the miss.
    double[][] sums = new double[4][5];
    double[] row = new double[5];
    double light = 1e-9;
    for (int i = width + 1; i < white.length - width - 1; i += 3) {
      row[0] = (pattern[i + 1] - pattern[i - 1]) / 2;
      row[1] = (pattern[i + width] - pattern[i - width]) / 2;
      row[2] = (inverse[i + 1] - inverse[i - 1]) / 2;
      row[3] = (inverse[i + width] - inverse[i - width]) / 2;
      row[4] = white[i] - pattern[i] - inverse[i];
      light += white[i] * white[i];
      for (int a = 0; a < 4; a++) {
        for (int b = a; b < 5; b++) {
          sums[a][b] += row[a] * row[b];
        }
      }
    }
    addFactored(sums, patch.window(), 1 / light, equations);
  }

  /** Adds a patch's sums as four equations that have the same sums, by elimination. */
  private void addFactored(
      double[][] sums, Window window, double weight, NormalEquations equations) {
    for (int a = 0; a < sums.length && sums[a][a] > 1e-12; a++) {
      double[] coefficients = new double[2 * Slip.TERMS];
      for (int term = a * Slip.TERMS_PER_AXIS; term < coefficients.length; term++) {
        coefficients[term] = sums[a][term / Slip.TERMS_PER_AXIS] * basis(term % Slip.TERMS, window);
      }
      equations.add(coefficients, sums[a][sums.length], weight / sums[a][a]);
      for (int b = a + 1; b < sums.length; b++) {
        for (int c = b; c <= sums.length; c++) {
          sums[b][c] -= sums[a][b] * sums[a][c] / sums[a][a];
        }
      }
    }
  }

  /** How many patch samples one unit of a term moves the middle of a window. */
  private double basis(int term, Window window) {
    return none.basis(term, window.toScan(new Point2(window.width() / 2.0, window.height() / 2.0)))
        / window.bin();
  }

  private static float[] aligned(LightPatch patch, int frame, Slip slip) {
    return smoothed(slip.undo(patch.values(frame), patch.window()), patch.width());
  }

  /** Film grain and noise do not slip with the light, and would hold the estimate back. */
  private static float[] smoothed(float[] values, int width) {
    float[] result = values;
    for (int step : new int[] {1, width}) {
      float[] source = result;
      result = source.clone();
      for (int i = step; i < source.length - step; i++) {
        result[i] = (source[i - step] + source[i] + source[i + step]) * (1f / 3);
      }
    }
    return result;
  }
}

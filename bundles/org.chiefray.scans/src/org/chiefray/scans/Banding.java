package org.chiefray.scans;

import java.util.List;

/**
 * Takes out the gain that a colour wheel gives each line of each frame. A line crosses many blobs,
 * and in all of them pattern and inverse must add up to the same white.
 */
final class Banding {
  /** The pull towards a gain of one: as much as this many fully lit samples. */
  private static final double PRIOR_SAMPLES = 0.3;

  private static final int SUMS = 5;

  private Banding() {}

  /** Corrects one pair in all patches, along whichever axis has the stronger bands. */
  static void remove(List<LightPatch> patches, List<float[]> whites, int first) {
    int lines =
        patches.stream()
            .mapToInt(
                patch ->
                    Math.max(
                        firstLine(patch, 0) + patch.width(), firstLine(patch, 1) + patch.height()))
            .max()
            .orElse(0);
    double[][][] sums = new double[2][lines][SUMS];
    double peak = 0;
    for (int i = 0; i < patches.size(); i++) {
      peak += add(patches.get(i), whites.get(i), first, sums) / patches.size();
    }
    double prior = PRIOR_SAMPLES * peak * peak;
    float[][][] gains = new float[2][2][lines];
    double[] explained = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 0; line < lines; line++) {
        double[] s = sums[axis][line];
        double determinant = (s[0] + prior) * (s[2] + prior) - s[1] * s[1];
        double pattern = ((s[2] + prior) * s[3] - s[1] * s[4]) / determinant;
        double inverse = ((s[0] + prior) * s[4] - s[1] * s[3]) / determinant;
        gains[axis][0][line] = bounded(pattern);
        gains[axis][1][line] = bounded(inverse);
        explained[axis] += pattern * s[3] + inverse * s[4];
      }
    }
    int axis = explained[0] > explained[1] ? 0 : 1;
    for (LightPatch patch : patches) {
      scale(patch, first, axis, gains[axis][0]);
      scale(patch, first + 1, axis, gains[axis][1]);
    }
  }

  /** Adds a patch to the sums of its columns (axis 0) and rows, and returns its brightest white. */
  private static double add(LightPatch patch, float[] white, int first, double[][][] sums) {
    float peak = 0;
    for (float value : white) {
      peak = value > peak ? value : peak;
    }
    int left = firstLine(patch, 0);
    for (int y = 0; y < patch.height(); y++) {
      double[] row = sums[1][firstLine(patch, 1) + y];
      // Half the samples, as on a checkerboard, are plenty.
      for (int x = y & 1, i = y * patch.width() + x; x < patch.width(); x += 2, i += 2) {
        if (white[i] > 0.2f * peak) {
          float pattern = patch.value(first, i);
          float inverse = patch.value(first + 1, i);
          add(pattern, inverse, white[i], row);
          add(pattern, inverse, white[i], sums[0][left + x]);
        }
      }
    }
    return peak;
  }

  private static void add(float pattern, float inverse, float white, double[] sums) {
    float miss = white - pattern - inverse;
    sums[0] += pattern * pattern;
    sums[1] += pattern * inverse;
    sums[2] += inverse * inverse;
    sums[3] += pattern * miss;
    sums[4] += inverse * miss;
  }

  private static void scale(LightPatch patch, int frame, int axis, float[] gains) {
    int first = firstLine(patch, axis);
    for (int y = 0, i = 0; y < patch.height(); y++) {
      for (int x = 0; x < patch.width(); x++, i++) {
        patch.scale(frame, i, gains[first + (axis == 0 ? x : y)]);
      }
    }
  }

  private static float bounded(double change) {
    return (float) (1 + Math.max(-0.5, Math.min(1, change)));
  }

  private static int firstLine(LightPatch patch, int axis) {
    Window window = patch.window();
    return (axis == 0 ? window.left() : window.top()) / window.bin();
  }
}

package org.chiefray.scans.checks;

import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.scans.LightPatch;

/**
 * The light along the two diagonals through a blob's middle, in every frame. Any stripe crosses one
 * of them, and they stay clear of the rim.
 *
 * @param light by frame, then along one diagonal and on along the other
 * @param white the white frame's row of that
 */
record Probe(Point2 middleScanPx, float[][] light, float[] white) {
  private static final double REACH = 0.18;

  static Probe of(LightPatch patch, PatternSequence sequence) {
    int reach = Math.max(2, (int) (REACH * (Math.min(patch.width(), patch.height()) - 6)));
    int length = 2 * reach + 1;
    float[][] light = new float[sequence.size()][2 * length];
    for (int frame = 0; frame < light.length; frame++) {
      for (int step = -reach; step <= reach; step++) {
        light[frame][reach + step] =
            patch.at(frame, patch.width() / 2 + step, patch.height() / 2 + step);
        light[frame][length + reach + step] =
            patch.at(frame, patch.width() / 2 + step, patch.height() / 2 - step);
      }
    }
    return new Probe(
        patch.window().toScan(new Point2(patch.width() / 2.0, patch.height() / 2.0)),
        light,
        light[sequence.indexOf(Pattern.Role.WHITE)]);
  }

  /** The samples on one diagonal. */
  int length() {
    return white.length / 2;
  }

  /** A frame's light as a share of white's. */
  double share(int frame) {
    return sum(light[frame]) / sum(white);
  }

  /** The mean difference of two frames, as a share of white. */
  double distance(int one, int other) {
    double sum = 0;
    for (int i = 0; i < white.length; i++) {
      sum += Math.abs(light[one][i] - light[other][i]);
    }
    return sum / sum(white);
  }

  /** The mean difference of a frame from an even one at some share of white. */
  double distanceFromEven(int frame, double share) {
    double sum = 0;
    for (int i = 0; i < white.length; i++) {
      sum += Math.abs(light[frame][i] - share * white[i]);
    }
    return sum / sum(white);
  }

  /** One for a frame that is black or white everywhere, zero for one that is an even mid-grey. */
  double contrast(int frame) {
    return 2 * distanceFromEven(frame, 0.5);
  }

  /**
   * How far two frames are from adding up to white. A modest gain is forgiven, as no tone curve is
   * exact.
   */
  double imbalance(int one, int other) {
    double gain = Math.max(0.67, Math.min(1.4, 1 / Math.max(0.01, share(one) + share(other))));
    double sum = 0;
    for (int i = 0; i < white.length; i++) {
      sum += Math.abs(gain * (light[one][i] + light[other][i]) - white[i]);
    }
    return sum / sum(white);
  }

  private static double sum(float[] values) {
    double sum = 1e-9;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }
}

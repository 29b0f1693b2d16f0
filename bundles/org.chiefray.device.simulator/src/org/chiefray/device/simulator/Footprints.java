package org.chiefray.device.simulator;

import java.util.Arrays;
import org.chiefray.api.Point2;

/**
 * For some samples, the Gaussian spot of the panel that lights each. Packed, as there are millions.
 */
final class Footprints {
  private static final int FIELDS = 5;
  private static final double MIN_VARIANCE_PX2 = 1e-4;

  private int[] samples = new int[256];
  private float[] values = new float[samples.length * FIELDS];
  private int count;

  /**
   * Adds one spot.
   *
   * @param sample the index in the frame, row after row
   * @param weight the sample's light when the whole spot is white
   */
  void add(int sample, double weight, Point2 centrePx, Point2 variancePx2) {
    if (count == samples.length) {
      resize(2 * count + 1);
    }
    int at = count * FIELDS;
    values[at] = (float) weight;
    values[at + 1] = (float) centrePx.x();
    values[at + 2] = (float) centrePx.y();
    values[at + 3] = (float) Math.sqrt(Math.max(MIN_VARIANCE_PX2, variancePx2.x()));
    values[at + 4] = (float) Math.sqrt(Math.max(MIN_VARIANCE_PX2, variancePx2.y()));
    samples[count++] = sample;
  }

  /** Gives back the spare room. */
  Footprints trimmed() {
    resize(count);
    return this;
  }

  void addLight(PanelLight panel, float[] frame) {
    for (int i = 0; i < count; i++) {
      int at = i * FIELDS;
      frame[samples[i]] +=
          values[at] * panel.mean(values[at + 1], values[at + 2], values[at + 3], values[at + 4]);
    }
  }

  private void resize(int capacity) {
    samples = Arrays.copyOf(samples, capacity);
    values = Arrays.copyOf(values, capacity * FIELDS);
  }
}

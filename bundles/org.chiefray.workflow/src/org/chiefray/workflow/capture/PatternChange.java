package org.chiefray.workflow.capture;

import java.util.Arrays;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;

/**
 * How two patterns differ, each figure from 0 to 1.
 *
 * @param mean the mean difference of a pixel
 * @param coarse the same after a blur that is far worse than any usable rig's
 * @param least the mean difference in the part of the panel that changes least
 * @param level the second pattern's mean level
 */
record PatternChange(double mean, double coarse, double least, double level) {
  private static final int BLURS = 24;
  private static final int PARTS = 8;

  static PatternChange between(Pattern before, Pattern after, PanelSize panel) {
    double[] signed = new double[BLURS * BLURS];
    double[] parts = new double[PARTS * PARTS];
    double level = 0;
    for (int row = 0; row < panel.height(); row++) {
      for (int column = 0; column < panel.width(); column++) {
        int now = after.level(column, row);
        int change = now - before.level(column, row);
        signed[row * BLURS / panel.height() * BLURS + column * BLURS / panel.width()] += change;
        parts[row * PARTS / panel.height() * PARTS + column * PARTS / panel.width()] +=
            Math.abs(change);
        level += now;
      }
    }
    double full = 255.0 * panel.width() * panel.height();
    return new PatternChange(
        Arrays.stream(parts).sum() / full,
        Arrays.stream(signed).map(Math::abs).sum() / full,
        Arrays.stream(parts).min().orElse(0) * parts.length / full,
        level / full);
  }
}

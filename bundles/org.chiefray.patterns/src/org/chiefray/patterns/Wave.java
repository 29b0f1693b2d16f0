package org.chiefray.patterns;

import java.util.Locale;
import org.chiefray.api.Axis;
import org.chiefray.api.Pattern;

/**
 * A sinusoid along one axis.
 *
 * @param periodPx a multiple of eight, so that the pixels keep the wave's symmetries
 * @param quarters how far it is shifted, in quarters of the period
 */
record Wave(Axis axis, int periodPx, int quarters) implements Pattern {
  @Override
  public String name() {
    return axis.name().toLowerCase(Locale.ROOT) + " wave " + 90 * quarters;
  }

  /**
   * Opposite waves are no inverses: under a projector's gamma their light does not add up to white.
   */
  @Override
  public Role role() {
    return Role.CODE;
  }

  @Override
  public int level(int column, int row) {
    int at =
        Math.floorMod((axis == Axis.COLUMN ? column : row) - quarters * periodPx / 4, periodPx);
    int fromCrest = Math.min(at, periodPx - 1 - at);
    return (int)
        Math.round(127.5 * (1 + StrictMath.cos(2 * Math.PI * (fromCrest + 0.5) / periodPx)));
  }
}

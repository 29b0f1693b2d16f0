package org.chiefray.files;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers with a point, no exponent and no trailing zeros, in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Reads back as the same number. NaN and infinities are spelt as Java does. */
  public static String plain(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : String.valueOf(value);
  }

  /** A finite number, to at most so many places. */
  public static String rounded(double value, int places) {
    return plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}

package org.chiefray.trust;

import java.util.List;
import org.chiefray.api.Intrinsics;

/**
 * The doubt in the intrinsics, by source. Variances add.
 *
 * @param shares the largest first
 * @param modes independent changes of the intrinsics, each of one deviation, that make up the total
 */
public record Budget(
    Intrinsics total, Intrinsics noise, List<Share> shares, List<Intrinsics> modes) {
  /**
   * The deviations from one source.
   *
   * @param fraction its part of the variance of focal lengths and principal point together
   */
  public record Share(Source source, Intrinsics std, double fraction) {}

  /** Copies the lists. */
  public Budget {
    shares = List.copyOf(shares);
    modes = List.copyOf(modes);
  }

  /** The source that matters most. */
  public Source dominant() {
    return shares.get(0).source();
  }
}

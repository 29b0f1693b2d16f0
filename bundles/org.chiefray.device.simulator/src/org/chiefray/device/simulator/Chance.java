package org.chiefray.device.simulator;

import java.util.SplittableRandom;
import org.chiefray.api.Parameter;
import org.chiefray.api.Settings;

/** Random numbers that depend on the seed and their purpose alone, never on the order of calls. */
final class Chance {
  static final Parameter<Integer> SEED =
      Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "", "Fixes everything that is random");

  private Chance() {}

  static SplittableRandom of(Settings settings, String purpose) {
    long state = settings.get(SEED);
    for (char letter : purpose.toCharArray()) {
      state = new SplittableRandom(state).nextLong() + letter;
    }
    return new SplittableRandom(state);
  }
}

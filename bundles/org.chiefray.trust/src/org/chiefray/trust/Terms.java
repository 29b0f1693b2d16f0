package org.chiefray.trust;

import java.util.HashSet;
import java.util.Set;
import org.chiefray.api.DistortionModel;

/** Which terms a fit solves for, beyond focal lengths, principal point and poses. */
record Terms(DistortionModel distortion, Set<Flaw.Family> families) {
  Terms with(DistortionModel other) {
    return new Terms(other, families);
  }

  Terms toggled(Flaw.Family family) {
    Set<Flaw.Family> changed = new HashSet<>(families);
    if (!changed.remove(family)) {
      changed.add(family);
    }
    return new Terms(distortion, Set.copyOf(changed));
  }

  /** The number of steps that lead here from the plainest fit. */
  int steps() {
    return distortion.ordinal() + families.size();
  }
}

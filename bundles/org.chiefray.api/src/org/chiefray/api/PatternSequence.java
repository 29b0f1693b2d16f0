package org.chiefray.api;

import java.util.List;

/** The patterns of one capture, in the order shown. Exactly one is white and one black. */
public record PatternSequence(PanelSize panel, List<Pattern> patterns) {
  /** Refuses a list without its one white and one black frame. */
  public PatternSequence {
    patterns = List.copyOf(patterns);
    for (Pattern.Role role : List.of(Pattern.Role.WHITE, Pattern.Role.BLACK)) {
      if (patterns.stream().filter(pattern -> pattern.role() == role).count() != 1) {
        throw new IllegalArgumentException("A sequence needs exactly one " + role + " frame");
      }
    }
  }

  /** The number of frames. */
  public int size() {
    return patterns.size();
  }

  /** The place of the first frame with a role, or -1. */
  public int indexOf(Pattern.Role role) {
    return patterns.stream().map(Pattern::role).toList().indexOf(role);
  }
}

package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;

/** Every pixel on, or every pixel off. */
record Flood(String name, Role role, int grey) implements Pattern {
  /** The code frames, then white, then black. */
  static PatternSequence after(List<? extends Pattern> code, PanelSize panel) {
    List<Pattern> all = new ArrayList<>(code);
    all.add(new Flood("white", Role.WHITE, 255));
    all.add(new Flood("black", Role.BLACK, 0));
    return new PatternSequence(panel, all);
  }

  @Override
  public int level(int column, int row) {
    return grey;
  }
}

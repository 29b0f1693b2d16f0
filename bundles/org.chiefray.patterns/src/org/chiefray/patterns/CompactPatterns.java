package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Axis;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** Gray codes without inverses, and without the two finest bits, which a pinhole blurs away. */
@Component
public final class CompactPatterns implements PatternSource {
  private static final int FINEST_BIT = 2;

  @Override
  public String id() {
    return "compact";
  }

  @Override
  public String label() {
    return "Gray codes in under half the scans";
  }

  @Override
  public String decoderId() {
    return GrayDecoder.ID;
  }

  @Override
  public PatternSequence sequence(PanelSize panel, Settings settings) {
    List<Pattern> code = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      for (int bit = GrayStripes.bitCount(panel, axis, 1) - 1; bit >= FINEST_BIT; bit--) {
        code.add(new GrayStripes(axis, bit, false, 1));
      }
    }
    return Flood.after(code, panel);
  }
}

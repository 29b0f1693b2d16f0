package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Axis;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** The sequence of OpenCV's GrayCodePattern: columns, then rows, coarsest bit first. */
@Component
public final class GrayPatterns implements PatternSource {
  static final Parameter<Integer> STRIPE_WIDTH =
      Parameter.integer(
          "stripe-width",
          1,
          1,
          64,
          "px",
          "How many projector pixels share one code. Wider stripes need fewer frames.");

  @Override
  public String id() {
    return "gray";
  }

  @Override
  public String label() {
    return "Gray codes, each with its inverse";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STRIPE_WIDTH);
  }

  @Override
  public String decoderId() {
    return GrayDecoder.ID;
  }

  @Override
  public PatternSequence sequence(PanelSize panel, Settings settings) {
    int stepPx = settings.get(STRIPE_WIDTH);
    List<Pattern> code = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      for (int bit = GrayStripes.bitCount(panel, axis, stepPx) - 1; bit >= 0; bit--) {
        code.add(new GrayStripes(axis, bit, false, stepPx));
        code.add(new GrayStripes(axis, bit, true, stepPx));
      }
    }
    return Flood.after(code, panel);
  }
}

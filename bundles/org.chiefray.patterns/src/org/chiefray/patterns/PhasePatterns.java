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

/** Twelve frames at any size: four waves for each axis, two speckles, white and black. */
@Component
public final class PhasePatterns implements PatternSource {
  static final Parameter<Integer> PERIODS =
      Parameter.integer(
          "periods",
          32,
          4,
          256,
          "",
          "About how many waves span the panel's longer side. A blob should be wider than one.");

  @Override
  public String id() {
    return "phase";
  }

  @Override
  public String label() {
    return "Shifted waves, in 12 scans at any size";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PERIODS);
  }

  @Override
  public String decoderId() {
    return PhaseDecoder.ID;
  }

  @Override
  public PatternSequence sequence(PanelSize panel, Settings settings) {
    double wantedPx = Math.max(panel.width(), panel.height()) / (double) settings.get(PERIODS);
    int periodPx = 8 * (int) Math.max(1, Math.round(wantedPx / 8));
    List<Pattern> code = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      for (int quarters : new int[] {0, 2, 1, 3}) {
        code.add(new Wave(axis, periodPx, quarters));
      }
    }
    code.add(new Speckle(panel, periodPx, 0));
    code.add(new Speckle(panel, periodPx, 1));
    return Flood.after(code, panel);
  }
}

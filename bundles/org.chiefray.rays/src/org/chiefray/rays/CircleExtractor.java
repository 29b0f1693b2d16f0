package org.chiefray.rays;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Blob;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Ray;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** The paper's method: on the panel a blob is a circle, and its centre sends the chief ray. */
@Component
public final class CircleExtractor implements ChiefRayExtractor {
  @Override
  public String id() {
    return "circle";
  }

  @Override
  public String label() {
    return "Centre of the back-projected circle, as in the paper";
  }

  @Override
  public Optional<Beam> extract(Blob blob, PanelSize panel, Settings settings) {
    WholePixelBlob seen = new WholePixelBlob(blob);
    return seen.backProjection(panel)
        .flatMap(
            circle ->
                seen.lookUp()
                    .map(
                        toPanel ->
                            new Ray(toPanel.inverse().apply(circle.centre()), circle.centre()))
                    .map(chief -> new Beam(chief, List.of(), seen.borderPatchPx())));
  }
}

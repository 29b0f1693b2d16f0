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

/** The paper's naive choice, for comparison. On a tilted scanner it misses the chief ray. */
@Component
public final class EllipseExtractor implements ChiefRayExtractor {
  @Override
  public String id() {
    return "ellipse";
  }

  @Override
  public String label() {
    return "Centre of the ellipse on the scanner (biased; for comparison)";
  }

  @Override
  public Optional<Beam> extract(Blob blob, PanelSize panel, Settings settings) {
    WholePixelBlob seen = new WholePixelBlob(blob);
    if (seen.backProjection(panel).isEmpty()) {
      return Optional.empty();
    }
    return Ellipse.fit(seen.borderPatchPx())
        .map(Ellipse::centre)
        .flatMap(
            centre ->
                seen.lookUp()
                    .map(
                        toPanel ->
                            new Beam(
                                new Ray(centre, toPanel.apply(centre)),
                                List.of(),
                                seen.borderPatchPx())));
  }
}

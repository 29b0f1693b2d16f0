package org.chiefray.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.files.Json;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.ScreenMap;

/**
 * A screen file: how a fixed camera sees a rear-projection screen.
 *
 * @param photoSize of the photographs that it holds for
 * @param measuredMm the target's corners lay from the origin to here
 * @param rmsMm how far the map misses them
 */
public record SavedScreen(
    PanelSize photoSize, ScreenMap map, Point2 measuredMm, double rmsMm, List<String> warnings) {
  private static final int FORMAT = 1;

  /** Copies the list. */
  public SavedScreen {
    warnings = List.copyOf(warnings);
  }

  /** Reads the file. */
  public static SavedScreen read(Path file) {
    Field json = JsonSource.read(file, FORMAT);
    Field lens = json.get("lens");
    Field matrix = json.get("straight_to_mm");
    double[] entries =
        matrix.items(3).stream()
            .flatMap(row -> row.items(3).stream())
            .mapToDouble(Field::number)
            .toArray();
    Homography straightToMm = Homography.of(entries);
    if (!(straightToMm
            .then(straightToMm.inverse())
            .apply(new Point2(1, 1))
            .distanceTo(new Point2(1, 1))
        < 1e-6)) {
      throw matrix.wrong("a matrix with an inverse");
    }
    ScreenMap map =
        new ScreenMap(
            point(lens.get("centre_px")),
            lens.get("radius_px").positive(),
            lens.get("radial").items(ScreenMap.RADIAL_TERMS).stream().map(Field::number).toList(),
            straightToMm);
    return new SavedScreen(
        json.panel(),
        map,
        point(json.get("measured_mm")),
        json.get("rms_mm").optionalNumber().orElse(0),
        json.get("warnings").items().stream().map(Field::text).toList());
  }

  /** The file's content. */
  public ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("format", FORMAT)
            .put("width", photoSize.width())
            .put("height", photoSize.height());
    ObjectNode lens = json.putObject("lens");
    lens.putArray("centre_px").add(map.centrePx().x()).add(map.centrePx().y());
    lens.put("radius_px", map.radiusPx());
    map.radial().forEach(lens.putArray("radial")::add);
    ArrayNode matrix = json.putArray("straight_to_mm");
    Homography h = map.straightToMm();
    for (int row = 0; row < 3; row++) {
      matrix.addArray().add(h.at(row, 0)).add(h.at(row, 1)).add(h.at(row, 2));
    }
    json.putArray("measured_mm").add(measuredMm.x()).add(measuredMm.y());
    json.put("rms_mm", rmsMm);
    warnings.forEach(json.putArray("warnings")::add);
    return json;
  }

  private static Point2 point(Field pair) {
    List<Field> items = pair.items(2);
    return new Point2(items.get(0).number(), items.get(1).number());
  }
}

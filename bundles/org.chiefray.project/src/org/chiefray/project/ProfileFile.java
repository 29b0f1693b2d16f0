package org.chiefray.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.files.Json;
import org.chiefray.profile.Hole;
import org.chiefray.profile.RigProfile;

/** A rig profile as a file. */
public final class ProfileFile {
  private static final int FORMAT = 1;
  private static final int MOST_MASKS = 16;
  private static final int LEAST_HOLES = 12;
  private static final int MOST_LINES = 300;

  private ProfileFile() {}

  /** Each hole is [column, row, x error, y error]. */
  public static ObjectNode json(RigProfile profile) {
    ObjectNode json = Json.object().put("format", FORMAT).put("pitch_mm", profile.pitchMm());
    RigProfile.Scanner scanner = profile.scanner();
    json.putObject("scanner")
        .put("stretch", scanner.stretch())
        .put("shear_rad", scanner.shearRad())
        .put("std", scanner.std())
        .put("unevenness", scanner.unevenness());
    json.put("hole_std_mm", profile.holeStdMm());
    ArrayNode masks = json.putArray("masks");
    for (List<Hole> mask : profile.masks()) {
      ArrayNode holes = masks.addObject().putArray("holes");
      mask.forEach(
          hole ->
              holes
                  .addArray()
                  .add(hole.column())
                  .add(hole.row())
                  .add(rounded(hole.mm().x()))
                  .add(rounded(hole.mm().y())));
    }
    return json;
  }

  /** Refuses values that no rig has, naming their line. */
  public static RigProfile read(Path file) {
    Field json = JsonSource.read(file, FORMAT);
    double pitchMm = json.get("pitch_mm").positive();
    Field scanner = json.get("scanner");
    List<Field> masks = json.get("masks").items();
    if (masks.isEmpty() || masks.size() > MOST_MASKS) {
      throw json.get("masks").wrong("a list of 1 to " + MOST_MASKS + " masks");
    }
    return new RigProfile(
        pitchMm,
        new RigProfile.Scanner(
            within(scanner.get("stretch"), 0.1),
            within(scanner.get("shear_rad"), 0.1),
            within(scanner.get("std"), 0.1),
            within(scanner.get("unevenness"), 0.5)),
        within(json.get("hole_std_mm"), pitchMm),
        masks.stream().map(mask -> holes(mask.get("holes"), pitchMm)).toList());
  }

  private static List<Hole> holes(Field list, double pitchMm) {
    if (list.items().size() < LEAST_HOLES) {
      throw list.wrong("a list of at least " + LEAST_HOLES + " holes");
    }
    return list.items().stream()
        .map(hole -> hole.items(4))
        .map(
            parts -> {
              parts.subList(0, 2).forEach(line -> within(line, MOST_LINES));
              return new Hole(
                  parts.get(0).whole(),
                  parts.get(1).whole(),
                  new Point2(within(parts.get(2), pitchMm), within(parts.get(3), pitchMm)));
            })
        .toList();
  }

  private static double within(Field value, double limit) {
    if (Math.abs(value.number()) > limit) {
      throw value.wrong("no more than " + limit + " either way");
    }
    return value.number();
  }

  private static double rounded(double mm) {
    return Math.round(mm * 1e5) / 1e5;
  }
}

package org.chiefray.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * The content of a calibration.json. Only the size and the intrinsics are sure to be there.
 *
 * @param std the standard deviation of each intrinsic
 * @param misregistrationPx how far light is expected to miss once a pose is fitted, as an RMS
 */
public record SavedCalibration(
    PanelSize panel,
    Intrinsics intrinsics,
    Optional<Intrinsics> std,
    OptionalDouble meanPx,
    OptionalDouble rmsPx,
    OptionalDouble misregistrationPx,
    Optional<Points> points,
    List<String> warnings,
    List<Plane> planes) {
  private static final int FORMAT = 1;

  /** How many observations were in the fit, and how many were not. */
  public record Points(int used, int excluded) {}

  /** A mask, the scanner or a board, and the unit of its pose. */
  public record Plane(String name, Pose pose, String unit) {}

  /** Copies the lists. */
  public SavedCalibration {
    warnings = List.copyOf(warnings);
    planes = List.copyOf(planes);
  }

  /** Reads the file, or the one in a result folder. */
  public static SavedCalibration read(Path place) {
    Field json =
        JsonSource.read(
            Files.isDirectory(place) ? place.resolve("calibration.json") : place, FORMAT);
    return new SavedCalibration(
        json.panel(),
        new Intrinsics(
            json.get("fx").positive(),
            json.get("fy").positive(),
            json.get("cx").number(),
            json.get("cy").number(),
            distortion(json.get("distortion"))),
        json.get("std").optional(SavedCalibration::deviations),
        json.get("mean_px").optionalNumber(),
        json.get("rms_px").optionalNumber(),
        json.get("uncertainty").get("misregistration").get("rms_px").optionalNumber(),
        json.get("points")
            .optional(
                counts -> new Points(counts.get("used").whole(), counts.get("excluded").whole())),
        json.get("warnings").items().stream().map(Field::text).toList(),
        json.get("planes").items().stream().map(SavedCalibration::plane).toList());
  }

  private static Intrinsics deviations(Field json) {
    return new Intrinsics(
        json.get("fx").number(),
        json.get("fy").number(),
        json.get("cx").number(),
        json.get("cy").number(),
        json.get("distortion").optional(SavedCalibration::distortion).orElse(Distortion.NONE));
  }

  private static Distortion distortion(Field json) {
    double[] terms = numbers(json, 5);
    return new Distortion(terms[0], terms[1], terms[2], terms[3], terms[4]);
  }

  private static Plane plane(Field json) {
    return new Plane(
        json.get("name").textOr(""), pose(json, "translation"), json.get("unit").textOr("mm"));
  }

  static Pose pose(Field json, String translationName) {
    List<double[]> rows =
        json.get("rotation").items(3).stream().map(row -> numbers(row, 3)).toList();
    IntFunction<Point3> axis = i -> new Point3(rows.get(0)[i], rows.get(1)[i], rows.get(2)[i]);
    double[] origin = numbers(json.get(translationName), 3);
    return new Pose(
        axis.apply(0), axis.apply(1), axis.apply(2), new Point3(origin[0], origin[1], origin[2]));
  }

  private static double[] numbers(Field list, int count) {
    return list.items(count).stream().mapToDouble(Field::number).toArray();
  }
}

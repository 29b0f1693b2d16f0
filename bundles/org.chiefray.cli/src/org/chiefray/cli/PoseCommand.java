package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chiefray.api.Point3;
import org.chiefray.api.Progress;
import org.chiefray.geometry.PoseFromPoints;
import org.chiefray.workflow.use.KnownPoint;
import org.chiefray.workflow.use.OutputFiles;
import org.chiefray.workflow.use.ProjectorPose;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Known points in, the projector's place out. */
@Command(
    name = "pose",
    header = "Find where a calibrated projector stands.",
    description =
        "From four or more points, flat or not. Refuses a set that fits no pose, or more than one.",
    footer = {"", "Example:", "  chiefray pose result/calibration.json points.csv --out pose.json"})
final class PoseCommand extends Action {
  private static final int MOST_LISTED = 50;

  @Parameters(
      index = "0",
      paramLabel = "CALIBRATION.json",
      description = CalibrationOptions.FILE_HELP)
  @Nullable
  Path calibration;

  @Parameters(
      index = "1",
      paramLabel = "POINTS.csv",
      description =
          "A table of right-handed x, y and z in mm, and the pixel u, v that lights each point.")
  @Nullable
  Path points;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "POSE.json",
      description = "The file for the pose.")
  @Nullable
  Path out;

  @Option(
      names = "--accuracy",
      paramLabel = "PX",
      description = "The standard deviation of u and v. Default: 0.3, as for whole pixels.")
  double accuracyPx = ProjectorPose.ACCURACY.defaultValue();

  @Mixin CalibrationOptions source = new CalibrationOptions();

  @Override
  Output perform(Progress progress) {
    usage(() -> ProjectorPose.ACCURACY.checked(accuracyPx));
    Path file = OutputFiles.checked(given(out), List.of(given(calibration), given(points)));
    ProjectorPose pose =
        ProjectorPose.find(
            source.read(given(calibration)), KnownPoint.read(given(points)), accuracyPx);
    pose.write(file);
    return new Output(table(pose) + ResultTable.savedIn(file), pose.json());
  }

  private static String table(ProjectorPose pose) {
    PoseFromPoints fit = pose.fit();
    StringBuilder table =
        new StringBuilder(String.format("%-10s%10s%10s%12s\n", "point", "u", "v", "error (px)"));
    IntStream.range(0, pose.points().size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -fit.errorsPx().get(i).length()))
        .limit(MOST_LISTED)
        .sorted()
        .forEach(
            i -> {
              KnownPoint point = pose.points().get(i);
              table.append(
                  String.format(
                      Locale.ROOT,
                      "%-10s%10.2f%10.2f%12.3f\n",
                      point.label(),
                      point.projectorPx().x(),
                      point.projectorPx().y(),
                      fit.errorsPx().get(i).length()));
            });
    if (pose.points().size() > MOST_LISTED) {
      table.append("These are the worst; the file lists all " + pose.points().size() + ".\n");
    }
    Point3 place = fit.positionMm();
    table.append(
        String.format(
            Locale.ROOT,
            "\nThe lens is at (%.2f, %.2f, %.2f) mm. Deviations: %.2f mm, %.3f degrees. Error: %.3f px RMS.\n",
            place.x(),
            place.y(),
            place.z(),
            fit.positionStdMm(),
            fit.turnStdDegrees(),
            fit.rmsPx()));
    pose.warnings().forEach(warning -> table.append("Warning: ").append(warning).append('\n'));
    return table.toString();
  }
}

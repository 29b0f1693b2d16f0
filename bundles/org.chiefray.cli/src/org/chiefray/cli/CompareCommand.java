package org.chiefray.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.geometry.Disagreement;
import org.chiefray.workflow.use.Comparison;
import org.chiefray.workflow.use.OutputFiles;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Whether two calibrations differ where it matters. */
@Command(
    name = "compare",
    header = "Tell how far two calibrations disagree.",
    description =
        "How far light misses an object that fills the image, if A is right and B is used with its best pose.",
    footer = {
      "",
      "Example:",
      "  chiefray compare rig/calibration.json board.yml --distance 2500 --out miss.png"
    })
final class CompareCommand extends Action {
  @Parameters(index = "0", paramLabel = "A.json", description = CalibrationOptions.FILE_HELP)
  @Nullable
  Path first;

  @Parameters(index = "1", paramLabel = "B.json", description = "Another, of the same projector.")
  @Nullable
  Path second;

  @Option(
      names = "--distance",
      paramLabel = "MM",
      description = "From the lens to the middle of the object. Default: 3000.")
  double distanceMm = Comparison.DISTANCE.defaultValue();

  @Option(
      names = "--depth",
      paramLabel = "MM",
      description = "From the object's front to its back. Default: a fifth of the distance.")
  Optional<Double> depthMm = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "PICTURE.png",
      description = "Draw the miss over the image.")
  Optional<Path> out = Optional.empty();

  @Mixin CalibrationOptions source = new CalibrationOptions();

  @Override
  Output perform(Progress progress) {
    usage(this::checkedOptions);
    Optional<Path> picture =
        out.map(file -> OutputFiles.checked(file, List.of(given(first), given(second))));
    Comparison comparison =
        Comparison.of(source.read(given(first)), source.read(given(second)), distanceMm, depthMm);
    picture.ifPresent(file -> AtomicFiles.write(file, comparison.picture()));
    return new Output(
        table(comparison) + picture.map(ResultTable::savedIn).orElse(""), comparison.json());
  }

  private CompareCommand checkedOptions() {
    Comparison.DISTANCE.checked(distanceMm);
    if (depthMm.filter(depth -> depth < 0 || depth >= 2 * distanceMm).isPresent()) {
      throw new ChiefrayException(
          "An object of that depth is not in front of the projector.",
          "Give --depth from zero to less than twice the distance.");
    }
    if (out.filter(file -> !file.toString().toLowerCase(Locale.ROOT).endsWith(".png"))
        .isPresent()) {
      throw new ChiefrayException("The picture is a PNG file.", "End --out with .png.");
    }
    return this;
  }

  private static String table(Comparison comparison) {
    Intrinsics a = comparison.first().intrinsics();
    Intrinsics b = comparison.second().intrinsics();
    return String.format("%-8s%12s%12s%12s\n", "", "A", "B", "B - A")
        + row("fx", a.fx(), b.fx())
        + row("fy", a.fy(), b.fy())
        + row("cx", a.cx(), b.cx())
        + row("cy", a.cy(), b.cy())
        + String.format(
            Locale.ROOT,
            "\n%-32s%20s%20s\n",
            String.format(Locale.ROOT, "Miss at %.0f mm, after a pose", comparison.distanceMm()),
            "RMS",
            "worst")
        + misses(
            String.format(Locale.ROOT, "object %.0f mm deep", comparison.depthMm()),
            comparison.onObject())
        + misses("flat screen", comparison.onScreen())
        + String.format(
            Locale.ROOT,
            "\nThe object's pose moves the lens by %.1f mm and turns it by %.3f degrees.\n",
            comparison.shiftMm(),
            comparison.turnDegrees())
        + comparison.warnings().stream()
            .map(warning -> "Warning: " + warning + "\n")
            .collect(Collectors.joining());
  }

  private static String row(String name, double a, double b) {
    return String.format(Locale.ROOT, "%-8s%12.3f%12.3f%+12.3f\n", name + " (px)", a, b, b - a);
  }

  private static String misses(String target, Disagreement misses) {
    return String.format(
        Locale.ROOT,
        "  %-30s%7.3f px%7.2f mm%7.3f px%7.2f mm\n",
        target,
        misses.rmsPx(),
        misses.rmsMm(),
        misses.maxPx(),
        misses.maxMm());
  }
}

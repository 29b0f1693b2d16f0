package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Progress;
import org.chiefray.profile.RigProfile;
import org.chiefray.project.ProfileFile;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.rig.MeasureRig;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scans of the masks in, a rig profile out. */
@Command(
    name = "measure",
    header = "Measure the scanner's stretch and each pinhole's place.",
    description =
        "Lay each mask in the middle of the glass, light it from behind, and scan it at 600 dpi or more. Give it a quarter turn and scan it again. Save these scans the same way up as your captures.",
    footer = {
      "",
      "Example:",
      "  chiefray rig measure left-a.png left-b.png right-a.png right-b.png --out rig.json"
    })
final class RigMeasureCommand extends Action {
  @Parameters(
      paramLabel = "SCAN",
      arity = "2..*",
      description = "Both scans of the first mask, then both of the next.")
  List<Path> scans = new ArrayList<>();

  @Option(
      names = "--pitch",
      paramLabel = "MM",
      description = "The distance between neighbouring pinholes. Default: 5.")
  double pitchMm = Recipe.DEFAULT.pitchMm();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "The scanner's resolution. Default: from the files.")
  Optional<Double> dpi = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "RIG.json",
      description = "The file for calibrate --rig.")
  @Nullable
  Path out;

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(plain -> dpi.map(plain::withDpi).orElse(plain).withPitchMm(pitchMm));
    Path file = usage(() -> MeasureRig.checked(scans, given(out)));
    RigProfile profile = MeasureRig.run(scans, recipe.pitchMm(), recipe.dpi(), progress);
    MeasureRig.save(profile, file);
    return new Output(
        MeasureRig.summary(profile) + ResultTable.savedIn(file), ProfileFile.json(profile));
  }
}

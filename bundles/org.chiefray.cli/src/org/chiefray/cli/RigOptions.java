package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.ServiceKind;
import picocli.CommandLine.Option;

/** The options of every command that reads a pinhole rig's frames. */
final class RigOptions implements RecipeOptions {
  @Option(
      names = "--pitch",
      paramLabel = "MM",
      description = "The distance between neighbouring pinholes. Default: 5.")
  Optional<Double> pitchMm = Optional.empty();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "The scanner's resolution. Default: from the files.")
  Optional<Double> dpi = Optional.empty();

  @Option(
      names = "--extractor",
      paramLabel = "ID",
      description = "The chief-ray extractor. Default: the preset's.")
  Optional<String> extractor = Optional.empty();

  @Option(
      names = "--rig",
      paramLabel = "RIG.json",
      description = "The rig's profile, from rig measure.")
  Optional<Path> profile = Optional.empty();

  @Option(
      names = "--square-pixels",
      description = "Take fx to equal fy, and so solve for the scanner's stretch.")
  boolean squarePixels;

  @Option(
      names = "--distance",
      paramLabel = "MM",
      description = "Where to state the expected misregistration. Default: the distance in focus.")
  Optional<Double> distanceMm = Optional.empty();

  @Override
  public Recipe applyTo(Recipe recipe) {
    Recipe changed = pitchMm.map(recipe::withPitchMm).orElse(recipe);
    if (profile.isPresent()) {
      changed = RigSettings.with(changed, RigSettings.PROFILE, profile.get().toString());
    }
    if (squarePixels) {
      changed = RigSettings.with(changed, RigSettings.SQUARE_PIXELS, true);
    }
    if (distanceMm.isPresent()) {
      changed = RigSettings.with(changed, RigSettings.DISTANCE, distanceMm.get());
    }
    changed = dpi.map(changed::withDpi).orElse(changed);
    return RecipeOptions.choose(changed, ServiceKind.CHIEF_RAY_EXTRACTOR, extractor);
  }
}

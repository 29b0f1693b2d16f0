package org.chiefray.workflow;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.api.Settings;
import org.chiefray.profile.RigProfile;
import org.chiefray.project.ProfileFile;
import org.chiefray.project.SavedScreen;
import org.chiefray.trust.Tolerances;

/**
 * What the user states about the rig. It is declared like a service's parameters, so that {@code
 * --set}, projects and editors need no code of their own for it.
 */
public final class RigSettings implements Plugin {
  /** The one instance, which {@link Services} always lists. */
  public static final RigSettings INSTANCE = new RigSettings();

  /** The same as {@code --rig}. */
  public static final Parameter<String> PROFILE =
      Parameter.text(
          "profile", "", "The file from rig measure; empty for a rig that was not measured");

  /** The same as {@code --screen}. */
  public static final Parameter<String> SCREEN =
      Parameter.text(
          "screen",
          "",
          "The file from screen measure, for photographs of a screen; empty for a scanner");

  /** The same as {@code --square-pixels}. */
  public static final Parameter<Boolean> SQUARE_PIXELS =
      Parameter.flag(
          "square-pixels", false, "Take fx to equal fy, which shows the scanner's stretch");

  /** The same as {@code --distance}. */
  public static final Parameter<Double> DISTANCE =
      Parameter.number(
          "distance",
          0,
          0,
          1e6,
          "mm",
          "Where to state the misregistration; 0 for the distance in focus");

  private static final Parameter<Double> STRETCH =
      Parameter.number(
          "stretch-tolerance",
          100 * Tolerances.ORDINARY.stretch(),
          0,
          5,
          "%",
          "How far the scanner's two scales may differ (one deviation)");
  private static final Parameter<Double> SHEAR =
      Parameter.number(
          "shear-tolerance",
          1000 * Tolerances.ORDINARY.shearRad(),
          0,
          50,
          "mrad",
          "How far its axes may be from square");
  private static final Parameter<Double> UNEVENNESS =
      Parameter.number(
          "unevenness-tolerance",
          Tolerances.ORDINARY.unevennessMm(),
          0,
          5,
          "mm",
          "How far its scale may wander over the glass");
  private static final Parameter<Double> CUTTER =
      Parameter.number(
          "cutter-tolerance",
          100 * Tolerances.ORDINARY.cutter(),
          0,
          5,
          "%",
          "How far the masks' grid may be from square, in scale and in angle");
  private static final Parameter<Double> BOW =
      Parameter.number(
          "bow-tolerance",
          Tolerances.ORDINARY.bowMm(),
          0,
          5,
          "mm",
          "How far a mask may be from flat");

  private RigSettings() {}

  @Override
  public String id() {
    return "rig";
  }

  @Override
  public String label() {
    return "The rig's profile and tolerances";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        PROFILE, SCREEN, SQUARE_PIXELS, DISTANCE, STRETCH, SHEAR, UNEVENNESS, CUTTER, BOW);
  }

  /** The values that a recipe gives. */
  public static Settings of(Recipe recipe) {
    return Assignment.settingsFor(INSTANCE, recipe.assignments());
  }

  /** A recipe with one of these values changed. */
  public static <T> Recipe with(Recipe recipe, Parameter<T> parameter, T value) {
    return recipe.withAssignments(
        List.of(new Assignment(INSTANCE.id(), parameter.name(), String.valueOf(value))));
  }

  /** The tolerances that a recipe states. */
  public static Tolerances tolerances(Recipe recipe) {
    Settings settings = of(recipe);
    return new Tolerances(
        settings.get(STRETCH) / 100,
        settings.get(SHEAR) / 1000,
        settings.get(UNEVENNESS),
        settings.get(CUTTER) / 100,
        settings.get(BOW));
  }

  /** Those of a recipe's assignments that concern the rig. */
  public static List<Assignment> assignedIn(Recipe recipe) {
    return recipe.assignments().stream()
        .filter(one -> one.serviceId().equals(INSTANCE.id()))
        .toList();
  }

  /** Reads the profile that a recipe names, if any. */
  public static Optional<RigProfile> profile(Recipe recipe) {
    return file(recipe, PROFILE).map(ProfileFile::read);
  }

  /** Reads the screen that a recipe names, if any. */
  public static Optional<SavedScreen> screen(Recipe recipe) {
    return file(recipe, SCREEN).map(SavedScreen::read);
  }

  private static Optional<Path> file(Recipe recipe, Parameter<String> parameter) {
    String file = of(recipe).get(parameter);
    try {
      return file.isBlank() ? Optional.empty() : Optional.of(Path.of(file));
    } catch (InvalidPathException e) {
      throw new ChiefrayException(
          "The name of the rig's " + parameter.name() + " is not a path: " + e.getReason() + ".",
          "Give the file that rig measure or screen measure wrote.",
          e);
    }
  }
}

package org.chiefray.ui.desk;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.PatternSource;
import org.chiefray.files.Typed;
import org.chiefray.project.Choices;
import org.chiefray.project.Project;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.forms.Values;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.DistortionChoice;
import org.chiefray.workflow.Preset;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** A project's settings as fields, and the way back. */
public final class ProjectFields {
  /** The projector's native resolution. */
  public static final Field SIZE =
      new Field(
          "projector",
          "Projector resolution",
          Field.Kind.TEXT,
          "",
          "px",
          "Its native width and height, such as 1920x1080.",
          List.of(
              "800x600", "1024x768", "1280x720", "1280x800", "1920x1080", "1920x1200", "3840x2160"),
          Typed::panel);

  /** The spacing of the pinholes. */
  public static final Parameter<Double> PITCH =
      Parameter.number(
          "pitch",
          Project.Rig.DEFAULT.pitchMm(),
          0.1,
          1000,
          "mm",
          "The distance between neighbouring pinholes");

  /** The set of services that "automatic" means. */
  public static final Field PRESET =
      Field.choice(
          "preset",
          "Preset",
          words(List.of(Preset.values())),
          "precise is the most accurate; paper is the method as published.");

  /** The device of a project that names none. */
  public static final String USUAL_DEVICE = "sane";

  /** The display of a project that names none. */
  public static final String USUAL_DISPLAY = "window";

  /** The file from measuring the rig. */
  public static final Field PROFILE =
      Field.path(
              Field.of(RigSettings.INSTANCE, RigSettings.PROFILE).key(),
              "Rig profile",
              Field.Kind.FILE,
              "From Rig, Measure Masks. The project keeps a copy. Leave it empty for a rig that was not measured.")
          .optional();

  /** The file from measuring a screen, for photographs in place of scans. */
  public static final Field SCREEN =
      Field.path(
              Field.of(RigSettings.INSTANCE, RigSettings.SCREEN).key(),
              "Screen",
              Field.Kind.FILE,
              "Only for photographs of a screen: the file from chiefray screen measure. The project keeps a copy.")
          .optional();

  /** The fields whose files a project keeps a copy of, with their parameters. */
  public static final Map<Field, Parameter<String>> KEPT_FILES =
      Map.of(PROFILE, RigSettings.PROFILE, SCREEN, RigSettings.SCREEN);

  private static final Map<ServiceKind, String> USUAL =
      Map.of(
          ServiceKind.PATTERN_SOURCE,
          Coding.DEFAULT_PATTERNS,
          ServiceKind.ACQUISITION_DEVICE,
          USUAL_DEVICE,
          ServiceKind.PATTERN_DISPLAY,
          USUAL_DISPLAY);
  private static final Parameter<Double> DPI = Parameter.number("dpi", 300, 10, 100_000, "dpi", "");
  private static final Field MODEL = Field.text("model", "Model", "For your own records.");
  private static final Field ZOOM =
      Field.text("zoom", "Zoom", "A calibration holds for one setting of the zoom.");
  private static final Field FOCUS =
      Field.text("focus", "Focus", "And for one setting of the focus.");
  private static final Field NOTES =
      Field.text("notes", "Notes", "Which masks and which scanner, for your own records.");
  private static final Field DISTORTION =
      Field.choice(
          "distortion",
          "Lens distortion",
          words(List.of(DistortionChoice.values())),
          "The terms to fit. auto adds them only if the rays call for them; default is auto for the precise preset, else none.");

  /** The scanner's resolution, where the files state none or a wrong one. */
  public static final Field SCAN_DPI =
      Field.of(DPI)
          .labelled("Scan resolution")
          .helped("Leave it empty to use what the files say.")
          .optional();

  /** The fields that describe the projector. */
  public static final List<Field> PROJECTOR = List.of(SIZE.optional(), MODEL, ZOOM, FOCUS);

  /** The fields that describe masks and scanner. */
  public static final List<Field> RIG =
      List.of(Field.of(PITCH).labelled("Pinhole pitch"), SCAN_DPI, NOTES);

  /** The fields that choose the method as a whole. */
  public static final List<Field> METHOD = List.of(PRESET, DISTORTION);

  private ProjectFields() {}

  /** All that a project has saved, by the key of its field. */
  public static Map<String, String> texts(Project project) {
    Map<String, String> texts = new TreeMap<>(project.choices().parameters());
    texts.putAll(project.choices().services());
    texts.put(SIZE.key(), project.projector().size().map(PanelSize::toString).orElse(""));
    texts.put(MODEL.key(), project.projector().model());
    texts.put(ZOOM.key(), project.projector().zoom());
    texts.put(FOCUS.key(), project.projector().focus());
    texts.put(PITCH.name(), Field.digits(project.rig().pitchMm()));
    project.rig().dpi().ifPresent(dpi -> texts.put(DPI.name(), Field.digits(dpi)));
    texts.put(NOTES.key(), project.rig().notes());
    texts.put(PRESET.key(), project.choices().preset());
    texts.put(DISTORTION.key(), project.choices().distortion());
    return texts;
  }

  /** The project with some fields changed. A service or parameter at its default is not stored. */
  public static Project applied(Project project, Map<Field, String> changes) {
    Map<String, String> texts = texts(project);
    Map<String, String> services = new TreeMap<>(project.choices().services());
    Map<String, String> parameters = new TreeMap<>(project.choices().parameters());
    changes.forEach(
        (field, text) -> {
          String key = field.key();
          texts.put(key, text);
          if (key.contains(".")
              || Arrays.stream(ServiceKind.values()).anyMatch(kind -> kind.option().equals(key))) {
            Map<String, String> stored = key.contains(".") ? parameters : services;
            stored.put(key, text);
            stored.remove(key, field.initial());
          }
        });
    Function<String, String> text = key -> texts.getOrDefault(key, "");
    String dpi = text.apply(DPI.name());
    return project
        .withProjector(
            new Project.Projector(
                Optional.of(text.apply(SIZE.key()))
                    .filter(size -> !size.isBlank())
                    .map(Typed::panel),
                text.apply(MODEL.key()),
                text.apply(ZOOM.key()),
                text.apply(FOCUS.key())))
        .withRig(
            new Project.Rig(
                Typed.value(PITCH, text.apply(PITCH.name())),
                dpi.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Typed.value(DPI, dpi)),
                text.apply(NOTES.key())))
        .withChoices(
            new Choices(
                text.apply(PRESET.key()), text.apply(DISTORTION.key()), services, parameters));
  }

  private static List<String> words(List<? extends Enum<?>> values) {
    return values.stream().map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * The service that "automatic" comes to under the settings as they are typed, if that is known.
   */
  public static Optional<String> automatic(ServiceKind kind, Values values, Services services) {
    if (USUAL.containsKey(kind)) {
      return Optional.ofNullable(USUAL.get(kind));
    }
    if (kind == ServiceKind.DECODER) {
      return services
          .find(
              PatternSource.class,
              ServiceEditor.chosen(ServiceKind.PATTERN_SOURCE, services, values)
                  .orElse(Coding.DEFAULT_PATTERNS))
          .map(PatternSource::decoderId);
    }
    String typed = values.text(PRESET);
    return Arrays.stream(Preset.values())
        .filter(preset -> preset.name().equalsIgnoreCase(typed))
        .findFirst()
        .flatMap(preset -> Recipe.DEFAULT.withPreset(preset).serviceId(kind));
  }
}

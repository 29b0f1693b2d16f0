package org.chiefray.workflow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Plugin;

/**
 * Everything that a user chooses about a calibration.
 *
 * @param chosen service ids that override the preset's
 * @param pitchMm the distance between neighbouring pinholes
 * @param dpi the scanner's resolution, if the files' own is not to be used
 */
public record Recipe(
    Preset preset,
    Map<ServiceKind, String> chosen,
    List<Assignment> assignments,
    DistortionChoice distortion,
    double pitchMm,
    OptionalDouble dpi) {
  /** What holds when the user chooses nothing. */
  public static final Recipe DEFAULT =
      new Recipe(
          Preset.PRECISE, Map.of(), List.of(), DistortionChoice.DEFAULT, 5, OptionalDouble.empty());

  /** Refuses a pitch or a resolution that no rig has. */
  public Recipe {
    chosen = Map.copyOf(chosen);
    assignments = List.copyOf(assignments);
    if (!(pitchMm >= 0.1 && pitchMm <= 1000)) {
      throw new ChiefrayException(
          "A pitch of " + pitchMm + " mm is not possible.",
          "Give the distance between neighbouring pinholes, from 0.1 to 1000 mm.");
    }
    if (dpi.isPresent() && !(dpi.getAsDouble() >= 10 && dpi.getAsDouble() <= 100_000)) {
      throw new ChiefrayException(
          "A resolution of " + dpi.getAsDouble() + " dpi is not possible.",
          "Give the scanner's samples per inch, from 10 to 100000.");
    }
  }

  /** The chosen service of a kind, or else the preset's. */
  public Optional<String> serviceId(ServiceKind kind) {
    return Optional.ofNullable(chosen.get(kind)).or(() -> preset.serviceId(kind));
  }

  /** The same with another service of one kind. */
  public Recipe with(ServiceKind kind, String id) {
    Map<ServiceKind, String> changed = new HashMap<>(chosen);
    changed.put(kind, id);
    return new Recipe(preset, changed, assignments, distortion, pitchMm, dpi);
  }

  public Recipe withPreset(Preset other) {
    return new Recipe(other, chosen, assignments, distortion, pitchMm, dpi);
  }

  public Recipe withDistortion(DistortionChoice other) {
    return new Recipe(preset, chosen, assignments, other, pitchMm, dpi);
  }

  public Recipe withPitchMm(double other) {
    return new Recipe(preset, chosen, assignments, distortion, other, dpi);
  }

  public Recipe withDpi(double other) {
    return new Recipe(preset, chosen, assignments, distortion, pitchMm, OptionalDouble.of(other));
  }

  /** The same with further assignments, which override its own. */
  public Recipe withAssignments(List<Assignment> more) {
    return new Recipe(
        preset,
        chosen,
        Stream.concat(assignments.stream(), more.stream()).toList(),
        distortion,
        pitchMm,
        dpi);
  }

  /** The same with a service of one kind, unless the user chose one. */
  public Recipe orElse(ServiceKind kind, String id) {
    return chosen.containsKey(kind) ? this : with(kind, id);
  }

  /** The service of a kind that this recipe names, with its settings. */
  public <T extends Plugin> Configured<T> configure(Class<T> type, Services services) {
    String id = serviceId(ServiceKind.of(type)).orElseThrow();
    T service = services.get(type, id);
    return new Configured<>(service, Assignment.settingsFor(service, assignments));
  }

  /** Refuses unknown services and settings, before any slow work begins. */
  public void check(Services services) {
    chosen.forEach((kind, id) -> services.get(kind.type(), id));
    Assignment.check(assignments, services);
  }
}

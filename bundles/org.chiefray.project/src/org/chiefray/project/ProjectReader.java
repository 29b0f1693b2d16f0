package org.chiefray.project;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** From project.json to a {@link Project}. */
final class ProjectReader {
  private ProjectReader() {}

  static Project read(Field root) {
    Field projector = root.get("projector");
    boolean sized = !projector.get("width").isAbsent() || !projector.get("height").isAbsent();
    Field rig = root.get("rig");
    return new Project(
        root.get("name").text(),
        new Project.Projector(
            sized ? Optional.of(projector.panel()) : Optional.empty(),
            projector.get("model").textOr(""),
            projector.get("zoom").textOr(""),
            projector.get("focus").textOr("")),
        new Project.Rig(pitchMm(rig), rig.get("dpi").optionalNumber(), rig.get("notes").textOr("")),
        choices(root.get("settings")),
        entries(root.get("captures")).stream().map(ProjectReader::capture).toList(),
        entries(root.get("runs")).stream().map(ProjectReader::run).toList());
  }

  /** Ids name folders, so they must differ even where the file system ignores case. */
  private static List<Field> entries(Field list) {
    Set<String> seen = new HashSet<>();
    for (Field entry : list.items()) {
      Field id = entry.get("id");
      if (!Names.isId(id.text())) {
        throw id.wrong("letters, digits, hyphens and underscores");
      }
      if (!seen.add(id.text().toLowerCase(Locale.ROOT))) {
        throw id.wrong("different from the ids above it");
      }
    }
    return list.items();
  }

  private static double pitchMm(Field owner) {
    return owner.get("pitch_mm").optional(Field::positive).orElse(Project.Rig.DEFAULT.pitchMm());
  }

  private static Choices choices(Field json) {
    Map<String, String> parameters = json.get("parameters").texts();
    for (String key : parameters.keySet()) {
      if (!key.matches("[^.=]+\\.[^=]+")) {
        throw json.get("parameters").get(key).wrong("named as ID.NAME");
      }
    }
    return new Choices(
        json.get("preset").textOr(Choices.DEFAULT.preset()),
        json.get("distortion").textOr(Choices.DEFAULT.distortion()),
        json.get("services").texts(),
        parameters);
  }

  private static Capture capture(Field json) {
    String id = json.get("id").text();
    return new Capture(
        id,
        json.get("name").textOr(id),
        json.get("path").text(),
        json.get("linked").optional(Field::flag).orElse(false));
  }

  private static Run run(Field json) {
    Field settings = json.get("settings");
    Field result = json.get("result");
    return new Run(
        json.get("id").text(),
        time(json.get("time")),
        json.get("capture").text(),
        json.get("version").textOr(""),
        new Run.Setup(
            settings.panel(),
            pitchMm(settings),
            settings.get("dpi").optionalNumber(),
            choices(settings),
            settings.get("excluded").items().stream().map(ProjectReader::hole).toList()),
        new Run.Headline(
            result.get("fx").number(),
            result.get("fy").number(),
            result.get("cx").number(),
            result.get("cy").number(),
            result.get("rms_px").number(),
            result.get("warnings").optional(Field::whole).orElse(0)));
  }

  private static Run.Hole hole(Field json) {
    String text = json.text();
    return json.checked(() -> Run.Hole.parse(text));
  }

  private static Instant time(Field json) {
    try {
      return Instant.parse(json.text().strip());
    } catch (DateTimeParseException e) {
      throw json.wrong("a time such as 2026-01-31T14:05:00Z");
    }
  }
}

package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.PanelSize;
import org.chiefray.project.Capture;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.ProjectWriter;
import org.chiefray.project.Run;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.projects.Recipes;

/** A project as the commands print it. */
final class ProjectText {
  private ProjectText() {}

  static Action.Output of(ProjectFolder folder, Project project, Services services) {
    List<String> missing = Recipes.missing(project, services);
    List<Capture> lost =
        project.captures().stream()
            .filter(capture -> !Files.exists(folder.captures().place(capture)))
            .toList();
    List<List<String>> captures =
        project.captures().stream()
            .map(
                one ->
                    List.of(
                        "",
                        one.id(),
                        one.name(),
                        one.path()
                            + (one.linked() ? " (linked)" : "")
                            + (lost.contains(one) ? " (not found)" : "")))
            .toList();
    List<List<String>> runs =
        project.runs().stream()
            .map(run -> List.of("", run.id(), run.captureId(), headline(run.result())))
            .toList();
    ObjectNode json = ProjectWriter.json(project).put("folder", folder.path().toString());
    missing.forEach(json.putArray("missing_plugins")::add);
    lost.stream().map(Capture::id).forEach(json.putArray("lost_captures")::add);
    return new Action.Output(
        Columns.of(facts(project, missing))
            + "\n"
            + count(captures.size(), "capture")
            + "\n"
            + Columns.of(captures)
            + count(runs.size(), "run")
            + "\n"
            + Columns.of(runs),
        json);
  }

  static String headline(Run.Headline result) {
    return String.format(
            Locale.ROOT,
            "fx %.2f  fy %.2f  cx %.2f  cy %.2f  RMS %.3f px",
            result.fx(),
            result.fy(),
            result.cx(),
            result.cy(),
            result.rmsPx())
        + (result.warnings() == 0 ? "" : "  " + count(result.warnings(), "warning"));
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The run with an id, or the newest for "last". */
  static Run run(Project project, String id) {
    List<Run> runs = project.runs();
    return id.equals("last") && !runs.isEmpty() ? runs.get(runs.size() - 1) : project.run(id);
  }

  private static List<List<String>> facts(Project project, List<String> missing) {
    Project.Projector projector = project.projector();
    Project.Rig rig = project.rig();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("name", project.name()),
                List.of(
                    "projector",
                    projector
                        .size()
                        .map(PanelSize::toString)
                        .orElse("from each capture's manifest")),
                List.of("model", projector.model()),
                List.of("zoom", projector.zoom()),
                List.of("focus", projector.focus()),
                List.of("pitch", rig.pitchMm() + " mm"),
                List.of(
                    "dpi",
                    rig.dpi().isPresent()
                        ? String.valueOf(rig.dpi().getAsDouble())
                        : "from the files"),
                List.of("rig notes", rig.notes()),
                List.of("preset", project.choices().preset()),
                List.of("distortion", project.choices().distortion())));
    project.choices().services().forEach((kind, id) -> rows.add(List.of(kind, id)));
    project.choices().parameters().forEach((key, value) -> rows.add(List.of(key, value)));
    rows.add(List.of("missing plug-ins", String.join(", ", missing)));
    rows.removeIf(row -> row.get(1).isEmpty());
    return rows;
  }
}

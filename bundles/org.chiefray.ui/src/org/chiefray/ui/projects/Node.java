package org.chiefray.ui.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chiefray.project.Capture;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Field;

/**
 * One line of the explorer.
 *
 * @param key the same for as long as the line stands for the same thing
 */
record Node(List<Object> key, Place place, String label, String icon, List<Node> children) {
  static final String RIG = "rig";

  /** A project with its rig, its captures, and each capture's runs. */
  static Node of(OpenProject project) {
    List<Node> children = new ArrayList<>();
    project
        .content()
        .ifPresent(
            content -> {
              children.add(
                  new Node(
                      List.of(project, RIG),
                      Place.of(project),
                      "Rig: " + Field.digits(content.rig().pitchMm()) + " mm pitch",
                      RIG,
                      List.of()));
              content.captures().forEach(capture -> children.add(of(project, content, capture)));
              children.addAll(
                  runs(
                      project,
                      content,
                      id ->
                          content.captures().stream()
                              .noneMatch(capture -> capture.id().equals(id))));
            });
    return at(
        Place.of(project),
        project.name(),
        project.trouble().isEmpty() ? "project" : "warning",
        children);
  }

  private static Node of(OpenProject project, Project content, Capture capture) {
    return at(
        new Place(project, capture.id(), ""),
        Names.printable(capture.name()) + (project.isUnfinished(capture) ? " (unfinished)" : ""),
        "scans",
        runs(project, content, capture.id()::equals));
  }

  private static List<Node> runs(
      OpenProject project, Project content, Predicate<String> captureId) {
    return content.runs().stream()
        .filter(run -> captureId.test(run.captureId()))
        .map(
            run ->
                at(
                    Place.of(project, run),
                    Selection.nameOf(content, run),
                    run.result().warnings() > 0 ? "warning" : "run",
                    List.of()))
        .toList();
  }

  private static Node at(Place place, String label, String icon, List<Node> children) {
    return new Node(List.of(place), place, label, icon, children);
  }

  /** This line and all under it. */
  Stream<Node> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
  }
}

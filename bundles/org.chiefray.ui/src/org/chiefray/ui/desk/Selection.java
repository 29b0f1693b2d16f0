package org.chiefray.ui.desk;

import java.util.Optional;
import org.chiefray.project.Capture;
import org.chiefray.project.Project;
import org.chiefray.project.Run;
import org.chiefray.workflow.ServiceKind;

/** What the views show. Where the user chose no capture or run, it is the newest. */
public record Selection(
    OpenProject project, Project content, Optional<Capture> capture, Optional<Run> run) {
  static Selection of(Place place, Project content) {
    Optional<Run> named =
        content.runs().stream().filter(run -> run.id().equals(place.runId())).findFirst();
    Optional<Capture> capture =
        content.captures().stream()
            .filter(one -> one.id().equals(named.map(Run::captureId).orElse(place.captureId())))
            .findFirst()
            .or(
                () ->
                    named.isPresent()
                        ? Optional.empty()
                        : content.captures().stream().reduce((older, newer) -> newer));
    Optional<Run> run =
        named.or(
            () ->
                content.runs().stream()
                    .filter(one -> capture.map(of -> of.id().equals(one.captureId())).orElse(true))
                    .reduce((older, newer) -> newer));
    return new Selection(place.project(), content, capture, run);
  }

  /** The place of the run that is shown. */
  public Optional<Place> runPlace() {
    return run.map(shown -> Place.of(project, shown));
  }

  /** What lists call a run: its number in the project, and its solver. */
  public static String nameOf(Project content, Run run) {
    return "Run "
        + (content.runs().indexOf(run) + 1)
        + " ("
        + run.setup().choices().services().getOrDefault(ServiceKind.SOLVER.option(), "?")
        + ")";
  }
}

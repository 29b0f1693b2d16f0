package org.chiefray.ui.scans;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiefray.project.Run;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.History;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.projects.RunRequest;

/** The rays that the user means to leave out of the next solve. Each step can be undone. */
final class Exclusions {
  private final Desk desk;
  private final Calibrator calibrator;
  private final Watched<Map<String, Set<Run.Hole>>> byRun = new Watched<>(Map.of());

  Exclusions(Desk desk, Calibrator calibrator) {
    this.desk = desk;
    this.calibrator = calibrator;
  }

  /** Those of the selected run, with the changes since. */
  Set<Run.Hole> holes() {
    Map<String, Set<Run.Hole>> changed = byRun.get();
    return run()
        .map(run -> changed.getOrDefault(run.id(), Set.copyOf(run.setup().excluded())))
        .orElse(Set.of());
  }

  void toggle(Run.Hole hole) {
    Place place = desk.selection().flatMap(Selection::runPlace).orElseThrow();
    Set<Run.Hole> before = holes();
    Set<Run.Hole> after = new HashSet<>(before);
    if (!after.remove(hole)) {
      after.add(hole);
    }
    show(place, after);
    place.project().history().add("", () -> show(place, before), () -> show(place, after));
  }

  /** Makes a new run with the selected one's settings. Undoing goes back to the earlier run. */
  Verb solveAgain() {
    return Verb.on(
            "Solve Again",
            desk::selection,
            now -> {
              Run run = now.run().orElseThrow();
              Set<Run.Hole> wanted = holes();
              Place before = Place.of(now.project(), run);
              calibrator.run(
                  now.project(),
                  () -> RunRequest.repeating(now.content(), run).withExcluded(List.copyOf(wanted)),
                  after -> {
                    put(run.id(), Set.copyOf(run.setup().excluded()));
                    now.project()
                        .history()
                        .add("", () -> show(before, wanted), () -> desk.select(after));
                  });
            })
        .when(
            () ->
                desk.tasks().isIdle()
                    && run()
                        .filter(run -> !holes().equals(Set.copyOf(run.setup().excluded())))
                        .isPresent());
  }

  Verb undo() {
    return Verb.on(
        "Undo",
        () -> desk.place().map(at -> at.project().history()).filter(History::canUndo),
        History::undo);
  }

  private void show(Place place, Set<Run.Hole> holes) {
    put(place.runId(), holes);
    desk.select(place);
  }

  private void put(String runId, Set<Run.Hole> holes) {
    Map<String, Set<Run.Hole>> changed = new HashMap<>(byRun.get());
    changed.put(runId, holes);
    byRun.set(changed);
  }

  private Optional<Run> run() {
    return desk.selection().flatMap(Selection::run);
  }
}

package org.chiefray.ui.results;

import jakarta.inject.Inject;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.Names;
import org.chiefray.project.Run;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.projects.CalibrationVerbs;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.projects.RepeatCommand;
import org.eclipse.swt.widgets.Composite;

/** The selected run, or else what to do to get one. */
public final class ResultPart {
  private static final String REFUSED = "These scans could not be calibrated";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  /** All that the page depends on. */
  private record Subject(OpenProject project, Run run, String title, String command) {}

  private final Desk desk;
  private final Calibrator calibrator;
  private final CalibrationVerbs verbs;

  @Inject
  public ResultPart(Composite parent, Desk desk, Calibrator calibrator, CalibrationVerbs verbs) {
    this.desk = desk;
    this.calibrator = calibrator;
    this.verbs = verbs;
    Composite body = Page.paper(parent).body();
    Watched.follow(
        body,
        () -> desk.selection().flatMap(ResultPart::subject),
        subject ->
            Page.refill(
                body,
                page -> {
                  Composite content = Ui.grid(page, 1);
                  subject.ifPresentOrElse(
                      shown -> read(content, shown),
                      () ->
                          Watched.follow(
                              content,
                              this::advice,
                              words -> Page.refill(content, box -> advise(box, words))));
                }));
  }

  private static Optional<Subject> subject(Selection now) {
    return now.run()
        .map(
            run ->
                new Subject(
                    now.project(),
                    run,
                    Selection.nameOf(now.content(), run)
                        + " of "
                        + now.capture()
                            .map(capture -> Names.printable(capture.name()))
                            .orElse("a deleted capture")
                        + " in "
                        + now.project().name()
                        + ", "
                        + TIME.format(run.time()),
                    command(now, run)));
  }

  private static String command(Selection now, Run run) {
    try {
      return RepeatCommand.line(now.project().folder(), now.content(), run);
    } catch (ChiefrayException e) {
      return "# " + e.getMessage();
    }
  }

  private void read(Composite content, Subject subject) {
    new Lane(content)
        .start(
            "Reading the result",
            progress -> StoredRun.read(subject.project().runFolder(subject.run())),
            saved -> Page.refill(content, page -> show(page, subject, saved)),
            failure ->
                Page.refill(
                    content,
                    page ->
                        Ui.banner(
                            page,
                            Theme.bad(),
                            "This run cannot be read",
                            List.of(Dialogs.words(failure)))));
  }

  private void show(Composite page, Subject subject, StoredRun run) {
    Ui.note(page, subject.title());
    Summary.verdict(page, run.saved());
    Summary.numbers(page, run);
    Composite plots = Ui.grid(page, 1);
    Watched.follow(
        plots,
        () -> Map.entry(calibrator.outcome(), calibrator.absence()),
        now ->
            Page.refill(
                plots,
                box ->
                    now.getKey()
                        .ifPresentOrElse(
                            outcome -> Plots.create(box, outcome.result(), run, desk.services()),
                            () -> awaitPlots(box, now.getValue()))));
    Trust.create(page, run);
    Summary.command(page, subject.command());
  }

  private void awaitPlots(Composite box, String absence) {
    Ui.heading(box, "Plots");
    Ui.note(
        box,
        absence.isEmpty()
            ? "They follow as soon as the rays have been found again in the scans."
            : "They need the rays from the scans. " + absence);
    if (!absence.isEmpty()) {
      Ui.button(box, "Try Again", calibrator::findAgain);
    }
  }

  /** A title and a sentence. */
  private List<String> advice() {
    Optional<Selection> selection = desk.selection();
    String trouble = desk.place().map(at -> at.project().trouble()).orElse("");
    if (!trouble.isEmpty()) {
      return List.of("This project cannot be read", trouble);
    }
    if (selection.isEmpty() || !desk.tasks().isIdle()) {
      return List.of("Working…", "The result will show here.");
    }
    if (selection.get().capture().isEmpty()) {
      return List.of(
          "This project has no scans yet",
          "Import a folder of scans, or capture them from a device.");
    }
    if (calibrator.refusal().isPresent()) {
      return List.of(REFUSED, Options.located(calibrator.refusal().get()));
    }
    return verbs.resume().isEnabled()
        ? List.of(
            "This capture is unfinished", "If the rig has not moved, go on from its last frame.")
        : List.of(
            "These scans are not calibrated yet",
            "Look at them under Scans, check the Settings, and calibrate.");
  }

  private void advise(Composite box, List<String> words) {
    Ui.banner(
        box,
        words.get(0).equals(REFUSED) ? Theme.bad() : Theme.accent(),
        words.get(0),
        words.subList(1, 2));
    if (!desk.tasks().isIdle()) {
      ProgressRow.create(box, desk.tasks()::newest, () -> "", "Cancel");
      return;
    }
    Composite buttons = Ui.grid(box, 3);
    if (desk.selection().isPresent()) {
      Stream.of(
              verbs.resume().isEnabled() ? verbs.resume() : verbs.calibrate(),
              verbs.importScans(),
              verbs.capture())
          .filter(Verb::isEnabled)
          .forEach(verb -> verb.button(buttons));
    }
  }
}

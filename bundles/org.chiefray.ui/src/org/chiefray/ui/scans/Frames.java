package org.chiefray.ui.scans;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSequence;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.ScanFolder;
import org.chiefray.project.Capture;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.ScanInput;
import org.eclipse.swt.widgets.Widget;

/** The frames of the selected capture. One is in memory at a time, and it is read by a job. */
final class Frames {
  private record Source(
      OpenProject project, Capture capture, Optional<PanelSize> panel, boolean unfinished) {}

  private record Listing(List<Frame> frames, List<String> names, int white) {}

  private static final Listing NONE = new Listing(List.of(), List.of(), -1);

  private final Lane lane;
  private final Watched<Listing> listing = new Watched<>(NONE);
  private final Watched<Integer> index = new Watched<>(-1);
  private final Watched<Optional<Pyramid>> shown = new Watched<>(Optional.empty());
  private final Watched<String> trouble = new Watched<>("");

  /** The action hears that another capture has been selected. */
  Frames(Widget owner, Desk desk, Runnable changed) {
    lane = new Lane(owner);
    Watched.follow(
        owner,
        () ->
            desk.selection()
                .flatMap(
                    now ->
                        now.capture()
                            .map(
                                capture ->
                                    new Source(
                                        now.project(),
                                        capture,
                                        now.content().projector().size(),
                                        now.project().isUnfinished(capture)))),
        source -> {
          lane.drop();
          listing.set(NONE);
          index.set(-1);
          shown.set(Optional.empty());
          trouble.set("");
          changed.run();
          source.ifPresent(
              now ->
                  lane.start(
                      "Listing the frames",
                      progress -> list(now, desk.services()),
                      found -> {
                        listing.set(found);
                        go(found.white());
                      },
                      this::fail));
        });
  }

  List<String> names() {
    return listing.get().names();
  }

  int index() {
    return index.get();
  }

  Optional<Pyramid> shown() {
    return shown.get();
  }

  /** Why the frame cannot be read; empty if it can. */
  String trouble() {
    return trouble.get();
  }

  boolean isReading() {
    return lane.task().isPresent();
  }

  /** The last frame stays in sight until this one has been read. */
  void go(int next) {
    if (next >= 0 && next < names().size()) {
      index.set(next);
      trouble.set("");
      Frame frame = listing.get().frames().get(next);
      lane.start(
          "Reading " + frame.name(),
          progress -> new Pyramid(frame.read(), progress),
          pyramid -> shown.set(Optional.of(pyramid)),
          this::fail);
    }
  }

  private void fail(Throwable failure) {
    shown.set(Optional.empty());
    trouble.set(Dialogs.words(failure));
  }

  private static Listing list(Source source, Services services) {
    Path scans = source.project().folder().captures().scans(source.capture());
    try {
      ScanInput input = ScanInput.open(scans, source.panel(), Recipe.DEFAULT, services);
      PatternSequence sequence =
          Coding.ofFrames(input.frames(), input.place(), input.panel(), input.recipe(), services)
              .sequence();
      List<String> names =
          IntStream.range(0, sequence.size())
              .mapToObj(
                  i -> input.frames().get(i).name() + ": " + sequence.patterns().get(i).name())
              .toList();
      return new Listing(
          input.frames(), names, sequence.indexOf(org.chiefray.api.Pattern.Role.WHITE));
    } catch (ChiefrayException notCalibratable) {
      // Frames that cannot be calibrated are the ones that most need looking at.
      List<Frame> frames = ScanFolder.frames(scans);
      return new Listing(
          frames, frames.stream().map(Frame::name).toList(), Math.max(0, frames.size() - 2));
    }
  }
}

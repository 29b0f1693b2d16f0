package org.chiefray.ui.scans;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point2;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Statistics;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The image, the blob inspector and the table of rays, which share one selected blob. */
public final class ScansPart {
  private static final String WEIGHTS = "scans";

  private final Desk desk;
  private final Calibrator calibrator;
  private final Exclusions exclusions;
  private final ImageCanvas image;
  private final Watched<List<RayRow>> rows = new Watched<>(List.of());
  private final Watched<Integer> selected = new Watched<>(-1);

  @Inject
  public ScansPart(Composite parent, Desk desk, Calibrator calibrator) {
    this.desk = desk;
    this.calibrator = calibrator;
    exclusions = new Exclusions(desk, calibrator);
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = side(sash);
    Composite bar = Ui.grid(left, 1);
    image = new ImageCanvas(left, this::clicked);
    fillLeft(left, bar);
    fillRight(side(sash));
    sash.setWeights(
        Arrays.stream(desk.memory().numbers(WEIGHTS, 62, 38))
            .map(weight -> Math.max(1, weight))
            .toArray());
    left.addListener(SWT.Resize, event -> desk.memory().put(WEIGHTS, sash.getWeights()));
    Watched.follow(
        sash,
        () ->
            calibrator
                .outcome()
                .map(outcome -> RayRow.of(outcome.result(), exclusions.holes()))
                .orElse(List.of()),
        this::show);
    Watched.follow(
        sash,
        () -> row().map(row -> row.blob().spot().middleScanPx()),
        middle -> middle.ifPresent(image::reveal));
  }

  @Focus
  void focus() {
    image.control().setFocus();
  }

  private static Composite side(SashForm sash) {
    Composite side = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).spacing(0, 6).applyTo(side);
    return side;
  }

  private void fillLeft(Composite left, Composite place) {
    Frames frames = new Frames(left, desk, image::fit);
    FrameBar bar = new FrameBar(place, frames, image);
    Watched.follow(
        left,
        () ->
            new ImageCanvas.Scene(
                frames.shown(),
                frames.isReading() ? "Reading…" : "There is no frame to show.",
                bar.gain(),
                bar.layer(),
                bar.marks(),
                calibrator.outcome().map(outcome -> outcome.result().rays()),
                rows.get(),
                selected.get()),
        image::show);
    Readout.legend(left, rows::get);
    Label readout = Ui.text(left, "");
    Watched.follow(
        readout,
        () -> readout(frames, bar),
        text -> {
          readout.setText(Ui.literal(text));
          left.layout();
        });
  }

  private String readout(Frames frames, FrameBar bar) {
    if (!frames.trouble().isEmpty() || frames.isReading()) {
      return frames.isReading() ? "Reading…" : frames.trouble();
    }
    Optional<String> under =
        image
            .cursorScanPx()
            .flatMap(
                at -> frames.shown().flatMap(shown -> Readout.at(at, shown.frame(), rows.get())));
    if (under.isPresent()) {
      return under.get();
    }
    if (rows.get().isEmpty()) {
      return calibrator.search().isPresent()
          ? "Finding the rays…"
          : calibrator.absence().isEmpty()
              ? "Blobs and rays show after a calibration."
              : calibrator.absence();
    }
    return bar.marks().residuals()
        ? Ui.format(
            "An arrow of one blob radius is a miss of %.3f px, along the panel's axes.",
            Marks.typicalMissPx(rows.get()))
        : "The wheel zooms, a drag pans, and a click selects a blob.";
  }

  private void fillRight(Composite right) {
    new BlobInspector(right, this::row);
    Composite buttons = Ui.grid(right, 3);
    Button toggle =
        Verb.on("Exclude Ray", () -> row().flatMap(RayRow::hole), exclusions::toggle)
            .button(buttons);
    Watched.follow(
        toggle,
        () -> row().filter(RayRow::unwanted).isPresent(),
        out -> toggle.setText(out ? "Include Ray" : "Exclude Ray"));
    exclusions.solveAgain().button(buttons);
    exclusions.undo().button(buttons);
    new RayTable(right, rows::get, selected);
  }

  /** The selection stays with its blob from run to run. At first it is a ray near the middle. */
  private void show(List<RayRow> next) {
    Optional<Point2> was = row().map(row -> row.blob().spot().middleScanPx());
    rows.set(next);
    if (!next.isEmpty()) {
      Point2 near =
          was.orElseGet(
              () ->
                  Statistics.centroid(
                      next.stream().map(row -> row.blob().spot().middleScanPx()).toList()));
      nearest(near).ifPresent(row -> selected.set(row.index()));
    }
  }

  private void clicked(Point2 scanPx) {
    nearest(scanPx)
        .filter(row -> new ConvexOutline(row.blob().spot().outlineScanPx()).reach(scanPx) < 1.6)
        .ifPresent(row -> selected.set(row.index()));
  }

  private Optional<RayRow> nearest(Point2 scanPx) {
    return rows.get().stream()
        .min(
            Comparator.comparingDouble(row -> row.blob().spot().middleScanPx().distanceTo(scanPx)));
  }

  private Optional<RayRow> row() {
    int index = selected.get();
    return rows.get().stream().filter(row -> row.index() == index).findFirst();
  }
}

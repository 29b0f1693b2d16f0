package org.chiefray.workflow.mapping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chiefray.api.ColourImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Poses;
import org.chiefray.mapping.Model;
import org.chiefray.mapping.Renderer;
import org.chiefray.workflow.Configured;

/** A model, a projector and an open pose source. Use it from one thread at a time. */
public final class Mapping implements AutoCloseable {
  private static final double POLL_SECONDS = 0.0005;
  private static final double LONGEST_NAP_SECONDS = 0.05;
  private static final double WARM_UP_SECONDS = 3;
  private static final double BENCHMARK_SECONDS = 10;

  private final Stage stage;
  private final Renderer renderer;
  private final ColourImage black;
  private final PoseSource.Session poses;
  private final List<Double> timesSeconds;
  private final List<String> warnings;

  /** Where frames go. */
  private interface Sink {
    void put(ColourImage frame, double seconds, boolean tracked);
  }

  /** Opens the source. The model comes from {@code MeshFiles} or {@code Knot}. */
  public Mapping(Stage stage, Model model, Configured<PoseSource> source, Progress progress) {
    this.stage = stage;
    PanelSize panel = stage.panel();
    renderer = new Renderer(panel, stage.intrinsics(), model);
    black = new ColourImage(panel.width(), panel.height(), new int[panel.width() * panel.height()]);
    warnings = new ArrayList<>(model.warnings());
    long dark = renderer.pixelsWithoutRay();
    if (dark > 0) {
      warnings.add(
          "The calibration's distortion folds over inside the image, so "
              + dark
              + " pixels stay black. Calibrate with fewer terms.");
    }
    if (model.mesh().sizeMm().length() < 5) {
      warnings.add("The mesh is under 5 mm across. If it is in metres, give --mesh-unit m.");
    }
    poses = source.service().open(source.settings(), progress);
    timesSeconds = poses.timesSeconds();
  }

  /** The length of a recording; empty for a live source. */
  public Optional<Double> durationSeconds() {
    return timesSeconds.isEmpty()
        ? Optional.empty()
        : Optional.of(timesSeconds.get(timesSeconds.size() - 1));
  }

  /** The projector's image at a time of a recording, or now. It is black while tracking is lost. */
  public ColourImage preview(double seconds) {
    return draw(poses.at(seconds));
  }

  /** Runs in real time until the poses or the time end, or the user stops it. */
  public MappingReport project(
      Configured<PatternDisplay> display, Playback playback, Progress progress) {
    try (PatternDisplay.Session screen =
        display.service().open(stage.panel(), display.settings(), progress)) {
      return play(
          (frame, seconds, tracked) -> screen.show(frame, progress),
          () -> screen.isShowing() && !progress.isCancelled(),
          playback);
    }
  }

  /** Writes PNG files: as fast as it can from a recording, and in real time from a live source. */
  public MappingReport write(Path folder, Playback playback, Progress progress) {
    double lastSeconds =
        Math.min(playback.limitSeconds(), durationSeconds().orElse(Double.POSITIVE_INFINITY));
    List<Double> times = timesSeconds.stream().filter(time -> time <= lastSeconds).toList();
    if (playback.framesPerSecond().isPresent() || times.isEmpty()) {
      double steps = Math.floor(lastSeconds / playback.frameSeconds() + 1e-6);
      FrameFolder.checkCount(steps + 1);
      times =
          IntStream.rangeClosed(0, (int) steps)
              .mapToObj(i -> Math.min(lastSeconds, i / (1 / playback.frameSeconds())))
              .toList();
    }
    FrameFolder.checkCount(times.size());
    FrameFolder files = new FrameFolder(folder);
    MappingReport report =
        timesSeconds.isEmpty()
            ? play(files::add, () -> !progress.isCancelled(), playback)
            : step(files::add, times, progress);
    files.finish();
    return report;
  }

  /** Draws as fast as it can and shows nothing, after a warm-up that is not counted. */
  public MappingReport benchmark(Optional<Double> seconds, Progress progress) {
    Function<Double, MappingReport> run =
        time ->
            play(
                (frame, at, tracked) -> {},
                () -> !progress.isCancelled(),
                new Playback(Optional.of(10_000.0), Optional.of(time), true));
    run.apply(WARM_UP_SECONDS);
    return run.apply(seconds.orElse(BENCHMARK_SECONDS));
  }

  private MappingReport step(Sink sink, List<Double> times, Progress progress) {
    Tally tally = new Tally();
    for (int i = 0; i < times.size(); i++) {
      progress.checkCancelled();
      put(poses.at(times.get(i)), times.get(i), sink, tally);
      progress.report("Drawing frames", i + 1, times.size());
    }
    return tally.report(poses.traffic(), warnings);
  }

  private MappingReport play(Sink sink, BooleanSupplier wanted, Playback playback) {
    double lengthSeconds = durationSeconds().orElse(Double.POSITIVE_INFINITY);
    // A single pose is a still object, which stays lit.
    double endSeconds =
        Math.min(
            playback.limitSeconds(),
            playback.loop() || lengthSeconds == 0 ? Double.POSITIVE_INFINITY : lengthSeconds);
    Tally tally = new Tally();
    Optional<PoseSource.Sighting> shown = Optional.empty();
    double dueSeconds = 0;
    try {
      for (double now = 0; now < endSeconds && wanted.getAsBoolean(); now = tally.seconds()) {
        if (now < dueSeconds) {
          nap(dueSeconds - now);
          continue;
        }
        Optional<PoseSource.Sighting> sighting =
            poses.at(lengthSeconds == 0 ? 0 : now % lengthSeconds);
        if (now > 0 && sighting.equals(shown)) {
          // The next pose is drawn as it arrives, not a frame later.
          nap(POLL_SECONDS);
          continue;
        }
        put(sighting, now, sink, tally);
        shown = sighting;
        dueSeconds = Math.max(dueSeconds + playback.frameSeconds(), now);
      }
    } catch (CancellationException e) {
      // Stopping is how a show ends.
      return tally.report(poses.traffic(), warnings);
    }
    return tally.report(poses.traffic(), warnings);
  }

  private static void nap(double seconds) {
    LockSupport.parkNanos((long) (1e9 * Math.min(seconds, LONGEST_NAP_SECONDS)));
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted.");
    }
  }

  private void put(Optional<PoseSource.Sighting> sighting, double seconds, Sink sink, Tally tally) {
    ColourImage frame = draw(sighting);
    sink.put(frame, seconds, sighting.isPresent());
    tally.add(sighting, frame);
  }

  private ColourImage draw(Optional<PoseSource.Sighting> sighting) {
    return sighting
        .map(seen -> renderer.draw(Poses.chain(seen.objectToWorld(), stage.world())))
        .orElse(black);
  }

  @Override
  public void close() {
    poses.close();
  }
}

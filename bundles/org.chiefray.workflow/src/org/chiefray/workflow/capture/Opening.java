package org.chiefray.workflow.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.BlobFinder;
import org.chiefray.scans.Floods;
import org.chiefray.scans.Survey;
import org.chiefray.workflow.capture.LitPlaces.Sketch;

/** The start of every run: white and black, and the checks that they allow. */
final class Opening {
  /** All else is measured by these frames, so the projector gets more time for them. */
  private static final int PATIENCE = 1;

  /** A black frame with more than this share of white's light was taken too early. */
  private static final double MOST_BLACK = 0.3;

  private final CapturePlan plan;
  private final Bench bench;
  private final Progress progress;
  private final int white;
  private final int black;

  /**
   * What the rest of a run needs.
   *
   * @param last the frame of the pattern that is on the projector
   */
  record Ready(LitPlaces places, Sketch last, List<String> warnings) {}

  Opening(CapturePlan plan, Bench bench, Progress progress) {
    this.plan = plan;
    this.bench = bench;
    this.progress = progress;
    white = plan.sequence().indexOf(Pattern.Role.WHITE);
    black = plan.sequence().indexOf(Pattern.Role.BLACK);
  }

  RigReport check() {
    Floods floods = takeFloods();
    return RigReport.of(floods, BlobFinder.survey(floods, progress), progress);
  }

  /** Stores white and black once they have passed. */
  Ready begin(FrameStore store) {
    Floods floods = takeFloods();
    List<String> warnings = new ArrayList<>();
    LitPlaces places = checked(floods, warnings);
    store.put(Map.of(white, floods.white(), black, floods.black()));
    return new Ready(places, places.sketch(plan.pattern(black), floods.black()), warnings);
  }

  /** Makes sure that nothing has moved, and replaces white or black if they were lost. */
  Ready resume(FrameStore store, Path folder) {
    int done = store.manifest().frames().size();
    GreyImage freshWhite = bench.take(plan.pattern(white), PATIENCE, done);
    Movement.checkSize(store.read(store.manifest().frames().get(0).index()), freshWhite, folder);
    Floods floods =
        floods(
            store.has(white) ? store.read(white) : freshWhite,
            store.has(black) ? store.read(black) : bench.take(plan.pattern(black), PATIENCE, done));
    List<String> warnings = new ArrayList<>();
    LitPlaces places = checked(floods, warnings);
    Movement movement = new Movement(places, folder);
    Sketch whiteNow = places.sketch(plan.pattern(white), freshWhite);
    movement.checkWhite(whiteNow);
    Sketch last = store.has(black) ? whiteNow : places.sketch(plan.pattern(black), floods.black());
    for (int index : Movement.witnesses(plan.sequence(), store::has)) {
      Pattern pattern = plan.pattern(index);
      last = places.sketch(pattern, bench.take(pattern, PATIENCE, done));
      movement.checkStripes(places.sketch(pattern, store.read(index)), last, whiteNow);
    }
    Map<Integer, GreyImage> lost =
        new HashMap<>(Map.of(white, floods.white(), black, floods.black()));
    lost.keySet().removeIf(store::has);
    store.put(lost);
    return new Ready(places, last, warnings);
  }

  private Floods takeFloods() {
    GreyImage bright = bench.take(plan.pattern(white), PATIENCE, 0);
    GreyImage dark = bench.take(plan.pattern(black), PATIENCE, 1);
    // In room light a photograph under black is bright for good reason.
    if (plan.retakes() > 0 && range(dark) > (plan.rigCheck() ? MOST_BLACK : 0.95) * range(bright)) {
      bright = bench.take(plan.pattern(white), 4 * PATIENCE, 0);
      dark = bench.take(plan.pattern(black), 4 * PATIENCE, 1);
    }
    return floods(bright, dark);
  }

  private Floods floods(GreyImage bright, GreyImage dark) {
    return new Floods(bright, dark, "the white scan", "the black scan");
  }

  private static double range(GreyImage frame) {
    int size = frame.width() * frame.height();
    double[] levels =
        IntStream.iterate(0, i -> i < size, i -> i + (1 | size / 100_000))
            .mapToDouble(i -> frame.at(i % frame.width(), i / frame.width()))
            .toArray();
    return Statistics.quantile(levels, 0.997) - Statistics.quantile(levels, 0.2);
  }

  private LitPlaces checked(Floods floods, List<String> warnings) {
    if (plan.rigCheck()) {
      Survey survey = BlobFinder.survey(floods, progress);
      warnings.addAll(RigReport.of(floods, survey, progress).warnings());
      return LitPlaces.ofBlobs(floods, survey.spots());
    }
    LitPlaces tiles = LitPlaces.ofTiles(floods);
    if (tiles.count() == 0 && plan.retakes() > 0) {
      throw new ChiefrayException(
          "The frames under white and under black look the same, so the device does not see the projector's light.",
          "Check that the patterns appear on the projector, aim the device at them, and fix its exposure.");
    }
    return tiles;
  }
}

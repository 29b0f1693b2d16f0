package org.chiefray.workflow.capture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;
import org.chiefray.workflow.capture.LitPlaces.Sketch;

/** Tells whether the rig is as it was, by taking some of a capture's frames once more. */
record Movement(LitPlaces places, Path folder) {
  private static final double MOST_LIGHT_CHANGE = 0.1;

  /** Shares of a blob's window. Along its travel a scanner slips, and that is corrected later. */
  private static final double MOST_SHIFT = 0.012;

  private static final double MOST_SLIP = 0.15;

  /** Of white. A stripe's edge that moves by one pixel changes a blob by about 0.03. */
  private static final double MOST_STRIPE_CHANGE = 0.015;

  /** Stripes about this many to the panel cut most blobs, and still move their light. */
  private static final int BEST_EDGES = 13;

  /**
   * For each axis, the stored pattern that best shows whether the projector has turned or zoomed.
   * White cannot, since blobs stay where they are when the lens does.
   */
  static List<Integer> witnesses(PatternSequence sequence, IntPredicate stored) {
    return Arrays.stream(Axis.values())
        .flatMap(
            axis ->
                IntStream.range(0, sequence.size())
                    .filter(stored)
                    .filter(index -> edges(sequence, index, axis) > 0)
                    .boxed()
                    .min(
                        Comparator.comparingDouble(
                            index ->
                                Math.abs(
                                    Math.log(edges(sequence, index, axis) / (double) BEST_EDGES))))
                    .stream())
        .distinct()
        .toList();
  }

  private static long edges(PatternSequence sequence, int index, Axis axis) {
    Pattern pattern = sequence.patterns().get(index);
    IntPredicate lit =
        at -> (axis == Axis.COLUMN ? pattern.level(at, 0) : pattern.level(0, at)) > 127;
    return IntStream.range(1, sequence.panel().extent(axis))
        .filter(at -> lit.test(at) != lit.test(at - 1))
        .count();
  }

  static void checkSize(GreyImage stored, GreyImage fresh, Path folder) {
    if (Math.abs(stored.width() - fresh.width()) > 0.01 * stored.width()
        || Math.abs(stored.height() - fresh.height()) > 0.01 * stored.height()) {
      throw new ChiefrayException(
          "The device now gives "
              + fresh.width()
              + "x"
              + fresh.height()
              + " samples, but the frames in "
              + folder
              + " have "
              + stored.width()
              + "x"
              + stored.height()
              + ".",
          "Set the area and resolution as they were.");
    }
  }

  /** Refuses a fresh white frame whose light has changed or moved. */
  void checkWhite(Sketch fresh) {
    if (places.count() == 0) {
      return;
    }
    double gain = Statistics.median(each(place -> places.light(fresh, place)));
    if (!(Math.abs(gain - 1) < MOST_LIGHT_CHANGE)) {
      throw new ChiefrayException(
          "Where the frames in "
              + folder
              + " are lit, white now gives "
              + Math.round(100 * gain)
              + " % of the light: the lamp or the exposure has changed, or the rig has moved.",
          "Let the projector warm up and set all as it was, or capture anew into another folder.");
    }
    double x = Statistics.quantile(each(place -> Math.abs(offset(fresh, place).x())), 0.8);
    double y = Statistics.quantile(each(place -> Math.abs(offset(fresh, place).y())), 0.8);
    if (Math.min(x, y) > MOST_SHIFT
        || Math.max(x, y) > (places.areBlobs() ? MOST_SLIP : MOST_SHIFT)) {
      throw moved("the light of a white scan falls elsewhere");
    }
  }

  /** Refuses a fresh frame whose stripes have moved. White's own change measures the noise. */
  void checkStripes(Sketch stored, Sketch fresh, Sketch freshWhite) {
    if (places.count() == 0) {
      return;
    }
    double gain = Statistics.median(each(place -> places.light(freshWhite, place)));
    double noise = Statistics.rms(each(place -> places.light(freshWhite, place) / gain - 1));
    double before = Arrays.stream(each(place -> places.light(stored, place))).sum();
    double now = Arrays.stream(each(place -> places.light(fresh, place))).sum();
    // A lamp wanders from scan to scan, but only so far.
    double lamp =
        Math.max(
            1 - MOST_LIGHT_CHANGE, Math.min(1 + MOST_LIGHT_CHANGE, before / Math.max(now, 1e-9)));
    double change =
        Statistics.rms(
            each(place -> lamp * places.light(fresh, place) - places.light(stored, place)));
    if (change > MOST_STRIPE_CHANGE + 2 * noise) {
      throw moved("the stripes of \"" + stored.shown().name() + "\" fall elsewhere");
    }
  }

  private Point2 offset(Sketch fresh, int place) {
    return fresh.glimpses().get(place).offsetFrom(places.get(place).white());
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, places.count()).mapToDouble(value).toArray();
  }

  private ChiefrayException moved(String sign) {
    return new ChiefrayException(
        "The rig or the projector has moved since the frames in "
            + folder
            + " were taken: "
            + sign
            + ".",
        "Old and new frames cannot be mixed, so capture anew into another folder.");
  }
}

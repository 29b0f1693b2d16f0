package org.chiefray.workflow.capture;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.scans.Window;
import org.chiefray.workflow.capture.LitPlaces.Sketch;

/**
 * Spots a frame that is out of step with the projector. Two frames that look alike prove nothing by
 * themselves, since all blurred patterns are one even grey.
 */
record FrameJudge(LitPlaces places, PanelSize panel) {
  private static final double NEARLY_ALL = 0.9;
  private static final double SOME = 0.03;
  private static final int LEAST_PLACES = 4;

  /** A pattern and its inverse add up to white, or to more after a gamma. */
  private static final double LEAST_PAIR_LIGHT = 0.6;

  /** What is wrong with a frame. */
  enum Fault {
    STALE("still shows the previous pattern"),
    DARK("is dark"),
    TORN("shows the previous pattern in part of the scan"),
    UNPAIRED("is not the opposite of the frame before it");

    private final String clause;

    Fault(String clause) {
      this.clause = clause;
    }

    String clause() {
      return clause;
    }
  }

  /** Judges a frame by the one that was shown just before it. */
  Optional<Fault> after(Sketch before, Sketch now) {
    PatternChange change = PatternChange.between(before.shown(), now.shown(), panel);
    BitSet alike = new BitSet();
    BitSet repeated = new BitSet();
    for (int place = 0; place < places.count(); place++) {
      alike.set(place, places.areAlike(before, now, place));
      repeated.set(place, alike.get(place) && places.isTelling(before, place));
    }
    if (change.mean() > 0.15
        && places.share(alike::get) > NEARLY_ALL
        && (change.coarse() > 0.3 || places.share(repeated::get) > 0.5)) {
      return Optional.of(Fault.STALE);
    }
    if (change.level() > 0.3
        && places.share(place -> now.glimpses().get(place).isDark(places.get(place).white()))
            > 0.98) {
      return Optional.of(Fault.DARK);
    }
    boolean torn =
        change.least() > 0.25
            && (endsRepeat(repeated, Window::top) || endsRepeat(repeated, Window::left));
    return torn ? Optional.of(Fault.TORN) : Optional.empty();
  }

  /** Judges an inverse by its pattern. Either of the two may be at fault. */
  Optional<Fault> paired(Sketch pattern, Sketch inverse) {
    double wrong =
        places.share(
            place ->
                places.light(pattern, place) + places.light(inverse, place) < LEAST_PAIR_LIGHT
                    || places.areAlike(pattern, inverse, place)
                        && places.isTelling(pattern, place));
    return wrong > SOME && wrong * places.count() >= LEAST_PLACES
        ? Optional.of(Fault.UNPAIRED)
        : Optional.empty();
  }

  boolean areAlike(Sketch one, Sketch other) {
    return places.share(place -> places.areAlike(one, other, place)) > 1 - SOME;
  }

  /** A late pattern spoils the start of a scan, which may be any edge of the image. */
  private boolean endsRepeat(BitSet repeated, ToIntFunction<Window> position) {
    List<Integer> order =
        IntStream.range(0, places.count())
            .boxed()
            .sorted(
                Comparator.comparingInt(place -> position.applyAsInt(places.get(place).window())))
            .toList();
    int end = order.size() / 10;
    return end >= LEAST_PLACES
        && Stream.of(order.subList(0, end), order.subList(order.size() - end, order.size()))
            .anyMatch(part -> part.stream().filter(repeated::get).count() > 0.8 * end);
  }
}

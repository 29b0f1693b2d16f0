package org.chiefray.scans.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pattern;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.Pairs;

/** In every blob a pattern and its inverse must add up to white. Where they do not, says why. */
final class PairCheck {
  /** A wrong frame leaves about 0.5; noise comes on top, as the blob's best pair shows it. */
  private static final double MOST_IMBALANCE = 0.14;

  private static final double NOISE_ALLOWANCE = 1.3;

  private final Evidence evidence;
  private final int[] firsts;
  private final double[] allowed;

  PairCheck(Evidence evidence) {
    this.evidence = evidence;
    firsts = Pairs.firstFrames(evidence.sequence());
    allowed =
        evidence.probes().stream()
            .mapToDouble(
                probe ->
                    MOST_IMBALANCE
                        + NOISE_ALLOWANCE
                            * Arrays.stream(firsts)
                                .mapToDouble(i -> probe.imbalance(i, i + 1))
                                .min()
                                .orElse(0))
            .toArray();
  }

  /**
   * The first frames of the pairs that fail as they stand. Slip alone can do that to fine stripes.
   */
  List<Integer> suspects() {
    return Arrays.stream(firsts)
        .filter(first -> !fits(evidence.probes(), first, first + 1))
        .boxed()
        .toList();
  }

  /** Whether two frames add up in other probes of the same blobs. */
  boolean fits(List<Probe> probes, int one, int other) {
    return misfits(probes, one, other).size() < evidence.quorum();
  }

  /**
   * Most pairs agree with each other even in a broken capture, so they can judge the white frame.
   */
  void checkFloods() {
    long wrong =
        evidence.probes().stream()
            .mapToDouble(
                probe ->
                    Statistics.median(
                        Arrays.stream(firsts)
                            .mapToDouble(i -> probe.share(i) + probe.share(i + 1))
                            .toArray()))
            .filter(total -> total < 0.6 || total > 1.6)
            .count();
    if (firsts.length >= 4 && wrong > evidence.probes().size() / 5) {
      throw new ChiefrayException(
          evidence.label(evidence.sequence().indexOf(Pattern.Role.WHITE))
              + " or "
              + evidence.label(evidence.sequence().indexOf(Pattern.Role.BLACK))
              + " does not show its pattern: the other frames add up to another brightness.",
          "Scan both again, with automatic exposure off. White and then black come last.");
    }
  }

  /**
   * A missing frame and a surplus one leave the count right, and all between them one place off.
   */
  void checkStep(List<Integer> broken) {
    if (broken.size() > 2
        && broken.subList(1, 3).stream()
            .allMatch(first -> fits(evidence.probes(), first - 1, first))) {
      int first = broken.get(0);
      throw new ChiefrayException(
          "The frames are out of step from "
              + evidence.names().get(first)
              + " or "
              + evidence.names().get(first + 1)
              + " on: a frame is missing or repeated there.",
          "Put that right, and look for its counterpart further on, since the count is as it should be.");
    }
  }

  /** The likeliest cause for these broken pairs. */
  ChiefrayException explain(List<Integer> broken) {
    int first = broken.get(0);
    Optional<ChiefrayException> swap =
        broken.size() == 2 ? exchange(first, broken.get(1)) : Optional.empty();
    if (swap.isPresent()) {
      return swap.get();
    }
    String pair = evidence.label(first) + " and " + evidence.label(first + 1);
    if (first > 0 && Repeats.distance(evidence.probes(), first, first - 1) < MOST_IMBALANCE / 2) {
      return Repeats.refusal(evidence, first - 1, first);
    }
    if (isBlank(first) && isBlank(first + 1)) {
      return new ChiefrayException(
          evidence.named(List.of(first, first + 1))
              + " show no stripes, and seem to be white and black out of their places.",
          "Rename the files so that white and then black come last.");
    }
    List<Probe> misfits = misfits(evidence.probes(), first, first + 1);
    if (isBand(misfits)) {
      return new ChiefrayException(
          "The pattern changed in mid-scan in "
              + culprit(misfits, first).map(evidence::label).orElse("one of " + pair)
              + ": one part of the scan is right and the rest is not.",
          "Scan it again. " + Evidence.SCAN_AGAIN);
    }
    for (int frame = first; frame <= first + 1; frame++) {
      if (isBlank(frame)) {
        return new ChiefrayException(
            evidence.label(frame)
                + " is all "
                + (share(frame) < 0.5 ? "black" : "white")
                + ", where its partner shows stripes.",
            "Scan it again, and check that the projector has not gone to sleep or lost its signal.");
      }
    }
    return new ChiefrayException(
        pair
            + " are not a pattern and its inverse"
            + (broken.size() > 1 ? ", nor are " + (broken.size() - 1) + " later pairs." : "."),
        "Check the frames' order, and scan them again with automatic exposure off and nothing moved.");
  }

  private List<Probe> misfits(List<Probe> probes, int one, int other) {
    return IntStream.range(0, allowed.length)
        .filter(i -> probes.get(i).imbalance(one, other) > allowed[i])
        .mapToObj(probes::get)
        .toList();
  }

  /** Two exchanges mend the sums of two pairs alike; only the code tells which one happened. */
  private Optional<ChiefrayException> exchange(int first, int second) {
    StripeOrder code = new StripeOrder(evidence);
    return IntStream.range(0, 4)
        .mapToObj(i -> new int[] {first + i / 2, second + i % 2})
        .filter(
            two -> {
              int[] order = Evidence.exchanging(evidence.order(), two[0], two[1]);
              return fits(evidence.probes(), order[first], order[first + 1])
                  && fits(evidence.probes(), order[second], order[second + 1]);
            })
        .min(
            Comparator.comparingDouble(
                two -> code.disorder(Evidence.exchanging(evidence.order(), two[0], two[1]))))
        .map(two -> evidence.exchanged(List.of(two[0]), List.of(two[1])));
  }

  /**
   * Whether the misfits leave one end of the scan alone, along either axis since it may be turned.
   */
  private boolean isBand(List<Probe> misfits) {
    int count = evidence.probes().size();
    return misfits.size() < 0.9 * count
        && Stream.<ToDoubleFunction<Probe>>of(
                probe -> probe.middleScanPx().x(), probe -> probe.middleScanPx().y())
            .anyMatch(
                place -> {
                  DoubleSummaryStatistics span =
                      misfits.stream().mapToDouble(place).summaryStatistics();
                  long before =
                      evidence.probes().stream()
                          .filter(probe -> place.applyAsDouble(probe) < span.getMin())
                          .count();
                  long after =
                      evidence.probes().stream()
                          .filter(probe -> place.applyAsDouble(probe) > span.getMax())
                          .count();
                  return Math.max(before, after) > 0.15 * count;
                });
  }

  /** The frame of a pair that, in these blobs, shows its outer neighbour's pattern. */
  private Optional<Integer> culprit(List<Probe> misfits, int first) {
    if (first > 0 && Repeats.distance(misfits, first, first - 1) < MOST_IMBALANCE) {
      return Optional.of(first);
    }
    return Repeats.distance(misfits, first + 1, first + 2) < MOST_IMBALANCE
        ? Optional.of(first + 1)
        : Optional.empty();
  }

  private double share(int frame) {
    return Evidence.mean(evidence.probes(), probe -> probe.share(frame));
  }

  private boolean isBlank(int frame) {
    return Math.abs(share(frame) - 0.5) > 0.47;
  }
}

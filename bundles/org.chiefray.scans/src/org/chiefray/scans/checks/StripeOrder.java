package org.chiefray.scans.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.chiefray.api.Axis;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pattern;
import org.chiefray.scans.GrayLayout;
import org.chiefray.scans.Pairs;

/**
 * Checks that Gray-code frames follow each other as the code demands, and names those that do not.
 */
final class StripeOrder {
  private static final int LEAST_AGAINST = 3;
  private static final double MOST_WRONG_SHARE = 0.15;

  /** Below this mean contrast a bit is blurred away, and above the other it is sharp. */
  private static final double BLURRED = 0.3;

  private static final double SHARP = 0.7;

  /** Frames that could not be aligned are judged only where stripes are wider than any slip. */
  private static final double LEAST_UNALIGNED_CONTRAST = 0.6;

  private final Evidence evidence;
  private final StripeVotes votes;
  private final List<List<Integer>> axes;
  private final boolean paired;
  private final double[] contrasts;

  /** A place in the sequence whose frame does not fit, and the share of blobs that say so. */
  private record Fault(int frame, double wrongShare) {}

  StripeOrder(Evidence evidence) {
    this.evidence = evidence;
    axes =
        Arrays.stream(Axis.values())
            .map(axis -> GrayLayout.frames(evidence.sequence(), axis))
            .toList();
    paired = Pairs.firstFrames(evidence.sequence()).length > 0;
    contrasts =
        Arrays.stream(evidence.order())
            .mapToDouble(frame -> Evidence.mean(evidence.probes(), probe -> probe.contrast(frame)))
            .toArray();
    // Where blobs overlap, two codes mix and even sharp stripes are grey.
    votes = new StripeVotes(evidence.probes().stream().filter(this::isUnmixed).toList());
  }

  private boolean isUnmixed(Probe probe) {
    return axes.stream()
        .flatMap(List::stream)
        .allMatch(
            frame -> contrasts[frame] < SHARP || probe.contrast(frame) > 0.6 * contrasts[frame]);
  }

  /** Zero if the frames fit in this order, and more the worse they do. */
  double disorder(int[] order) {
    return faults(order).stream().mapToDouble(Fault::wrongShare).sum();
  }

  void check() {
    List<Fault> faults = faults(evidence.order());
    if (faults.isEmpty()) {
      return;
    }
    int frame = faults.get(0).frame();
    if (paired && faults(Evidence.exchanging(evidence.order(), frame, frame + 1)).isEmpty()) {
      throw evidence.exchanged(List.of(frame), List.of(frame + 1));
    }
    List<Integer> all = axes.stream().flatMap(List::stream).toList();
    for (int one : all) {
      for (int other : all) {
        int[] order = Evidence.exchanging(evidence.order(), one, other);
        if (one < other
            && one <= frame
            && faults(paired ? Evidence.exchanging(order, one + 1, other + 1) : order).isEmpty()) {
          throw evidence.exchanged(withInverse(one), withInverse(other));
        }
      }
    }
    throw new ChiefrayException(
        "The stripes in " + evidence.label(frame) + " do not follow from the frames before it.",
        "Check that no frame up to there is missing, swapped or changed in mid-scan, and that the patterns were made for "
            + evidence.sequence().panel()
            + ", columns first and coarsest first.");
  }

  private List<Integer> withInverse(int frame) {
    return paired ? List.of(frame, frame + 1) : List.of(frame);
  }

  private List<Fault> faults(int[] order) {
    int white = evidence.sequence().indexOf(Pattern.Role.WHITE);
    List<Fault> faults = new ArrayList<>();
    for (List<Integer> frames : axes) {
      double least = paired ? BLURRED : LEAST_UNALIGNED_CONTRAST;
      List<Integer> resolved =
          frames.stream().takeWhile(frame -> contrasts[order[frame]] > least).toList();
      List<StripeVotes.Tally> tallies =
          votes.count(
              resolved.stream()
                  .map(
                      frame ->
                          new StripeVotes.Bit(
                              order[frame], paired ? order[frame + 1] : white, paired))
                  .toList());
      for (int rank = 0; rank < tallies.size(); rank++) {
        StripeVotes.Tally tally = tallies.get(rank);
        if (tally.wrong() >= LEAST_AGAINST && tally.wrongShare() > MOST_WRONG_SHARE) {
          faults.add(new Fault(frames.get(rank), tally.wrongShare()));
        }
      }
      // Blur takes the finest stripes first, so none can be sharper than a coarser one.
      for (int rank = 1; rank < frames.size(); rank++) {
        if (contrasts[order[frames.get(rank)]]
            > contrasts[order[frames.get(rank - 1)]] + BLURRED / 2) {
          faults.add(new Fault(frames.get(rank - 1), 1));
        }
      }
    }
    faults.sort(Comparator.comparingInt(Fault::frame));
    return faults;
  }
}

package org.chiefray.scans.checks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PatternSequence;
import org.chiefray.scans.LightPatch;

/** What the checks of a capture's frames look at, and the words for what they find. */
record Evidence(PatternSequence sequence, List<String> names, List<Probe> probes) {
  static final String SCAN_AGAIN =
      "Give each pattern time to appear before its scan starts, and keep it up until the scan ends.";

  static Evidence of(PatternSequence sequence, List<String> names, List<LightPatch> patches) {
    return new Evidence(
        sequence, names, patches.stream().map(patch -> Probe.of(patch, sequence)).toList());
  }

  /** Such as "07.png (column bit 6 inverse)". */
  String label(int frame) {
    return names.get(frame) + " (" + sequence.patterns().get(frame).name() + ")";
  }

  /** So many blobs must show a fault before it is a frame's, not that of dust or a reflection. */
  int quorum() {
    return Math.max(4, probes.size() / 25);
  }

  /** The frames where they stand. */
  int[] order() {
    return IntStream.range(0, sequence.size()).toArray();
  }

  /** The frames with two exchanged. */
  static int[] exchanging(int[] order, int one, int other) {
    int[] changed = order.clone();
    changed[one] = order[other];
    changed[other] = order[one];
    return changed;
  }

  ChiefrayException exchanged(List<Integer> some, List<Integer> others) {
    return new ChiefrayException(
        "The frames are out of order: "
            + named(some)
            + (some.size() > 1 ? " are" : " is")
            + " swapped with "
            + named(others)
            + ".",
        "Exchange the files' names.");
  }

  String named(List<Integer> frames) {
    return frames.stream().map(names::get).collect(Collectors.joining(" and "));
  }

  static double mean(List<Probe> probes, ToDoubleFunction<Probe> measure) {
    return probes.stream().mapToDouble(measure).average().orElse(0);
  }
}

package org.chiefray.scans.checks;

import java.util.List;
import org.chiefray.api.PatternSequence;
import org.chiefray.scans.Alignment;
import org.chiefray.scans.Corrections;
import org.chiefray.scans.LightPatch;
import org.chiefray.scans.Pairs;

/** Refuses frames that are repeated, swapped, blank or changed in mid-scan. */
public final class FrameChecks {
  private static final int MOST_BLOBS = 800;
  private static final double MOST_MERGED = 0.2;

  private final PatternSequence sequence;
  private final List<String> names;
  private final List<LightPatch> patches;

  /**
   * The patches are looked at anew by each check.
   *
   * @param names of the frames
   * @param patches of blobs that are not clipped
   */
  public FrameChecks(PatternSequence sequence, List<String> names, List<LightPatch> patches) {
    this.sequence = sequence;
    this.names = List.copyOf(names);
    this.patches = Corrections.spread(patches, MOST_BLOBS);
  }

  /**
   * Runs before the frames are aligned, since a wrong one would drag the others along.
   *
   * @param slips what aligning would do
   */
  public void beforeAligning(Alignment slips) {
    Evidence evidence = Evidence.of(sequence, names, patches);
    PairCheck pairs = new PairCheck(evidence);
    pairs.checkFloods();

    List<Integer> broken =
        pairs.suspects().stream()
            .filter(
                first ->
                    !slips.isPlausible(first)
                        || !pairs.fits(aligned(slips, first), first, first + 1))
            .toList();
    pairs.checkStep(broken);
    Repeats.check(evidence);
    if (!broken.isEmpty()) {
      throw pairs.explain(broken);
    }
  }

  /**
   * Runs once the frames are aligned, which fine stripes need. Returns warnings.
   *
   * @param mergedShare from the {@link Survey}; mixed codes say nothing of the frames' order
   */
  public List<String> afterAligning(double mergedShare) {
    if (mergedShare < MOST_MERGED) {
      new StripeOrder(Evidence.of(sequence, names, patches)).check();
    }
    return Pairs.firstFrames(sequence).length > 0
        ? List.of()
        : LooseSlip.judge(sequence, names, patches).stream().toList();
  }

  private List<Probe> aligned(Alignment slips, int first) {
    return patches.stream()
        .map(patch -> Probe.of(slips.withPairAligned(patch, first), sequence))
        .toList();
  }
}

package org.chiefray.scans.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chiefray.api.Point2;
import org.junit.jupiter.api.Test;

class StripeVotesTest {
  private static StripeVotes.Tally secondBit(float... white) {
    // The first bit changes between the first two samples, where the second is off.
    float[][] light = {{white[0], 0, 0, 0}, {0, white[1], 1, 1}, {0, 0, 0, 0}, white};
    return new StripeVotes(List.of(new Probe(new Point2(0, 0), light, white)))
        .count(List.of(new StripeVotes.Bit(0, 1, true), new StripeVotes.Bit(2, 3, true)))
        .get(1);
  }

  private static StripeVotes.Tally withoutInverses(float dip) {
    float[] white = {1, 1, 1, 1};
    float[][] light = {{1, dip, 1, 1}, {0, 0, 0, 0}, white};
    return new StripeVotes(List.of(new Probe(new Point2(0, 0), light, white)))
        .count(List.of(new StripeVotes.Bit(0, 2, false), new StripeVotes.Bit(1, 2, false)))
        .get(1);
  }

  @Test
  void aDipJustPastGreyIsNoEdge() {
    assertThat(withoutInverses(0.05f)).isEqualTo(new StripeVotes.Tally(0, 1));
    assertThat(withoutInverses(0.45f)).isEqualTo(new StripeVotes.Tally(0, 0));
  }

  @Test
  void theDarkPartOfACutBlobHasNoVote() {
    assertThat(secondBit(0.8f, 0.9f, 1, 1)).isEqualTo(new StripeVotes.Tally(0, 1));
    assertThat(secondBit(0.004f, 0.01f, 1, 1)).isEqualTo(new StripeVotes.Tally(0, 0));
  }
}

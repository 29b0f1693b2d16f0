package org.chiefray.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.imaging.Frame;

/** Explains a wrong number of frames. */
final class FrameCount {
  private FrameCount() {}

  static ChiefrayException refusal(List<Frame> frames, String place, List<Coding> candidates) {
    Coding nearest =
        candidates.stream()
            .min(
                Comparator.comparingInt(
                    coding -> Math.abs(coding.sequence().size() - frames.size())))
            .orElseThrow();
    int expected = nearest.sequence().size();
    String problem =
        "Expected "
            + expected
            + " frames for "
            + nearest.source().service().id()
            + " patterns on a "
            + nearest.sequence().panel()
            + " projector, but found "
            + frames.size()
            + " in "
            + place
            + "."
            + frames.stream()
                .flatMap(frame -> frame.notes().stream())
                .map(note -> " " + note)
                .collect(Collectors.joining());
    List<String> gaps = gaps(frames);
    if (frames.size() < expected && !gaps.isEmpty() && gaps.size() <= expected - frames.size()) {
      return new ChiefrayException(
          problem + " The numbering skips " + String.join(", and ", gaps) + ".",
          "Scan what is missing.");
    }
    return new ChiefrayException(
        problem,
        (frames.size() < expected
                ? "Add the missing frames (white and black come last)"
                : "Remove repeated scans and other pictures")
            + ", or check that --projector is the size that the patterns were made for.");
  }

  private static List<String> gaps(List<Frame> frames) {
    List<String> gaps = new ArrayList<>();
    for (int i = 1; i < frames.size(); i++) {
      OptionalLong before = lastNumber(frames.get(i - 1));
      OptionalLong after = lastNumber(frames.get(i));
      if (before.isPresent() && after.isPresent() && after.getAsLong() > before.getAsLong() + 1) {
        gaps.add("between " + frames.get(i - 1).name() + " and " + frames.get(i).name());
      }
    }
    return gaps;
  }

  private static OptionalLong lastNumber(Frame frame) {
    return Arrays.stream(frame.name().split("\\D+"))
        .filter(digits -> !digits.isEmpty() && digits.length() < 18)
        .mapToLong(Long::parseLong)
        .reduce((first, second) -> second);
  }
}
